import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('dateTime', {
  starts: field.dateTime({ required: true, default: '2026-11-01T01:30' }),
})

export default formRoutes(form, showcase)
