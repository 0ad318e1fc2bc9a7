import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('date', {
  arrival: field.date({ required: true, min: '2020-01-01' }),
  issued: field.date({
    format: 'DD/MM/YYYY',
    calendar: true,
    hint: 'For example 26/02/2024 or 26 Feb 2024',
  }),
})

export default formRoutes(form, showcase)
