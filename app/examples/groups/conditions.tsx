import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const travel = field.radio({ required: true, options: ['On foot', 'By car'] })
const parking = field.checkbox({
  label: 'I need a parking space',
  dependsOn: { travel },
  when: ({ travel }) => travel === 'By car',
})

const form = defineForm('visit', {
  travel,
  parking,
  vehicle: field.group(
    { plate: field.text({ required: true }), colour: field.text({ default: 'Grey' }) },
    { dependsOn: { parking }, when: ({ parking }) => parking === true },
  ),
})

export default formRoutes(form, showcase)
