import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import * as v from 'valibot'
import { showcase } from '../../showcase.tsx'

const form = defineForm('hidden', {
  id: field.primaryKey(),
  campaign: field.hidden({ default: (c) => c.req.query('campaign') ?? 'none' }),
  title: field.text({ required: true, storeAs: 'post_title' }),
  keywords: field.text({
    hint: 'Typed with spaces between them, and stored as a list.',
    schema: v.pipe(
      v.string(),
      v.transform((text) => text.split(/\s+/)),
    ),
    fromStored: (words) => words.join(' '),
  }),
  token: field.text({ writeOnly: true, hint: 'One is stored, but is never shown.' }),
  status: field.select({
    hint: 'Stored as Published, but every edit starts as a draft.',
    options: ['Draft', 'Published'],
    default: 'Draft',
    forceDefault: true,
  }),
})

export default formRoutes(form, {
  ...showcase,
  initial: () => ({
    id: 42,
    post_title: 'A stored title',
    keywords: ['tea', 'harvest'],
    token: crypto.randomUUID(),
    status: 'Published' as const,
  }),
  onSubmit: (data, c, { changed }) => showcase.onSubmit({ data, changed }, c),
})
