import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('decimal', {
  weight: field.decimal({ label: 'Weight in kg', required: true, min: 0, precision: 3 }),
  latitude: field.decimal({ min: -90, max: 90, default: -33.8688 }),
})

export default formRoutes(form, showcase)
