import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('hidden', {
  id: field.primaryKey(),
  campaign: field.hidden({ default: (c) => c.req.query('campaign') ?? 'none' }),
  title: field.text({ required: true, storeAs: 'post_title' }),
})

export default formRoutes(form, {
  ...showcase,
  initial: () => ({ id: 42, post_title: 'A stored title' }),
  onSubmit: (data, c, { changed }) => showcase.onSubmit({ data, changed }, c),
})
