import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('yesNo', {
  returning: field.boolean({ label: 'Have you ordered before?', required: true }),
  inStock: field.yesNo({ prompt: 'Either' }),
})

export default formRoutes(form, showcase)
