import { defineForm, field, formRoutes, rule } from 'hono-htmx-forms'
import * as v from 'valibot'
import { showcase } from '../../showcase.tsx'

// Checks are plain functions, so they can be named and reused. A list runs until one fails.
const notOnlyDigits = (text: string) => (/^\d+$/.test(text) ? 'Include a letter' : undefined)
const available = async (text: string) => (text === 'guest' ? 'That is taken' : undefined)

const form = defineForm('text', {
  displayName: field.text({
    required: true,
    maxLength: 40,
    autocomplete: 'nickname',
    schema: v.pipe(v.string(), rule.printable()),
    messages: { required: 'We need a {label} to greet you by' },
  }),
  handle: field.text({
    hint: 'Letters, digits and underscores. It is stored in lower case.',
    schema: v.pipe(
      v.string(),
      v.toLowerCase(),
      v.minLength(3),
      rule.word(),
      rule.not(v.values(['admin', 'root']), 'That handle is reserved'),
    ),
    check: [notOnlyDigits, available],
  }),
  voucher: field.text({
    placeholder: 'AB12 CD34',
    attrs: { size: 10 },
    schema: v.pipe(
      v.string(),
      rule.removeSpaces(),
      v.toUpperCase(),
      rule.ascii(),
      v.regex(/^[A-Z\d]{8}$/, 'A voucher has 8 letters and digits'),
    ),
  }),
  signature: field.text({
    hint: 'Stored with its HTML escaped.',
    schema: v.pipe(v.string(), rule.escapeHtml()),
  }),
  motto: field.text({ keepEmpty: true, hint: 'Left blank, this is empty text rather than null.' }),
})

export default formRoutes(form, showcase)
