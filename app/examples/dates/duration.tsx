import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('duration', {
  timeSpent: field.duration({ required: true, default: 'PT1H30M' }),
})

export default formRoutes(form, showcase)
