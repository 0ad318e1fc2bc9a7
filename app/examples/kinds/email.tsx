import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('email', {
  email: field.email({ required: true, autocomplete: 'email' }),
  colleague: field.email({ unicode: true, hint: 'This one also takes zoë@example.com' }),
})

export default formRoutes(form, showcase)
