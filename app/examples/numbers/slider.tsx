import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('slider', {
  volume: field.slider({ required: true, default: 40 }),
  temperature: field.slider({ min: 16, max: 28, step: 0.5, default: 20.5, vertical: true }),
})

export default formRoutes(form, showcase)
