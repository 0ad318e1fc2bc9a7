import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('email', {
  email: field.email({ required: true, autocomplete: 'email' }),
})

export default formRoutes(form, showcase)
