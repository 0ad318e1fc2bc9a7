import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('color', {
  accent: field.color({ default: '#2b52d4', hint: 'Clear the text for no colour' }),
  background: field.color(),
})

export default formRoutes(form, showcase)
