import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('url', {
  website: field.url({ required: true, autocomplete: 'url' }),
  server: field.url({ anyHost: true, hint: 'This one also takes http://192.0.2.7/' }),
})

export default formRoutes(form, showcase)
