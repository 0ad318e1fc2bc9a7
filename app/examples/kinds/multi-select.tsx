import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('multi-select', {
  runtimes: field.multiSelect({
    required: true,
    options: ['Bun', 'Deno', 'Fastly', 'Lambda', 'Node', 'Workers'],
    default: ['Node', 'Workers'],
    chosenFirst: true,
    size: 6,
  }),
})

export default formRoutes(form, showcase)
