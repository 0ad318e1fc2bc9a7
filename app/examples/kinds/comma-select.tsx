import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('commaSelect', {
  sizes: field.commaSelect({ options: ['S', 'M', 'L', 'XL'], default: 'M,L' }),
})

export default formRoutes(form, showcase)
