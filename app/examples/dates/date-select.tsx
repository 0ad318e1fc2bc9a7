import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('dateSelect', {
  born: field.dateSelect({ label: 'Date of birth', required: true, minYear: 1900, maxYear: 'now' }),
  expires: field.dateSelect({ menus: 'month', monthNames: 'numeric', minYear: 'now' }),
  reminder: field.dateSelect({
    label: 'Reminder, in Lisbon time',
    menus: 'dateTime',
    monthNames: 'short',
    minuteStep: 15,
    default: 'now',
    timeZone: 'Europe/Lisbon',
  }),
})

export default formRoutes(form, showcase)
