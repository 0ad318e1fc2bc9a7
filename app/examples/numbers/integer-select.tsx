import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('integerSelect', {
  guests: field.integerSelect({ required: true, min: 1, max: 8, default: 2 }),
  tip: field.integerSelect({
    min: 0,
    max: 25,
    step: 5,
    format: (tip, locale) => (tip / 100).toLocaleString(locale, { style: 'percent' }),
  }),
})

export default formRoutes(form, showcase)
