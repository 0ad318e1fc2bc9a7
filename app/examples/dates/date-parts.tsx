import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const month = field.month()

const form = defineForm('dateParts', {
  month,
  day: field.day({ dependsOn: { month } }),
  year: field.year({ date: 'now', select: '+1' }),
  weekday: field.weekday(),
  hour: field.hour({ default: 9 }),
  minute: field.minute({ minuteStep: 5 }),
  second: field.second({ secondStep: 15 }),
})

export default formRoutes(form, showcase)
