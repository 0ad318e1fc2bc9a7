import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('integer', {
  quantity: field.integer({ required: true, min: 1, max: 99, default: 1 }),
  population: field.integer({ min: 0, grouping: true, default: 1_250_000 }),
})

export default formRoutes(form, showcase)
