import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('url', {
  website: field.url({ required: true, autocomplete: 'url' }),
})

export default formRoutes(form, showcase)
