import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('tel', {
  phone: field.tel({
    required: true,
    autocomplete: 'tel',
    hint: 'Add an extension if you have one',
  }),
})

export default formRoutes(form, showcase)
