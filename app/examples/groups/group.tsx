import { defineForm, eachField, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const parts = eachField({ first: field.text(), last: field.text() }, { required: true })
const name = field.group(parts, { layout: 'inline' })

// Definitions are plain objects, so they extend by spreading and embed as groups.
const contact = defineForm('contact', { name, email: field.email({ required: true }) })

const form = defineForm(
  'group',
  {
    ...contact.fields,
    team: field.text(),
    deputy: field.group(eachField({ email: contact.fields.email }, { required: false })),
  },
  { order: ['team'], layout: 'beside' },
)

export default formRoutes(form, showcase)
