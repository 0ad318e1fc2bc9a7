import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('checkbox', {
  newsletter: field.checkbox({
    label: 'Send me the newsletter',
    hint: 'Once a month',
    default: true,
  }),
  terms: field.checkbox({ label: 'I accept the terms', required: true }),
})

export default formRoutes(form, showcase)
