import { defineForm, field, formRoutes, rule } from 'hono-htmx-forms'
import * as v from 'valibot'
import { showcase } from '../../showcase.tsx'

const form = defineForm('text', {
  displayName: field.text({ required: true, maxLength: 40, autocomplete: 'nickname' }),
  handle: field.text({
    hint: 'Letters, digits and underscores. It is stored in lower case.',
    schema: v.pipe(
      v.string(),
      v.toLowerCase(),
      v.minLength(3),
      rule.word(),
      rule.not(v.values(['admin', 'root']), 'That handle is reserved'),
    ),
  }),
  voucher: field.text({
    placeholder: 'AB12 CD34',
    schema: v.pipe(
      v.string(),
      rule.removeSpaces(),
      v.toUpperCase(),
      v.regex(/^[A-Z\d]{8}$/, 'A voucher has 8 letters and digits'),
    ),
  }),
  motto: field.text({ keepEmpty: true, hint: 'Left blank, this is empty text rather than null.' }),
})

export default formRoutes(form, showcase)
