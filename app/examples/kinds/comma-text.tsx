import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('commaText', {
  tags: field.commaText({ hint: 'Separate them with commas', default: ['tea', 'green'] }),
})

export default formRoutes(form, showcase)
