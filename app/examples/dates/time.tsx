import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('time', {
  appointment: field.time({ required: true, min: '09:00', max: '17:30' }),
  finish: field.time({ seconds: true, default: '13:05:09' }),
})

export default formRoutes(form, showcase)
