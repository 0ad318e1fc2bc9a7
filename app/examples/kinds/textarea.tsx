import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('textarea', {
  message: field.textarea({ required: true, maxLength: 200 }),
  snippet: field.textarea({ trim: false, rows: 3, hint: 'White space is kept exactly.' }),
})

export default formRoutes(form, showcase)
