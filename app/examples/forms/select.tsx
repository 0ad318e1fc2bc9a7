import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('select', {
  size: field.select({ required: true, options: ['Small', 'Medium', 'Large'] }),
  room: field.select({
    prompt: 'Any room',
    options: [
      { value: 101, label: 'Garden room', group: 'Ground floor' },
      { value: 102, label: 'Library', group: 'Ground floor' },
      { value: 201, label: 'Studio', group: 'Upstairs' },
      { value: 202, label: 'Attic (closed)', group: 'Upstairs', disabled: true },
    ],
  }),
  guests: field.select({ options: [2, 4, 6, 8, 10, 12], size: 4, default: 4, prompt: false }),
})

export default formRoutes(form, showcase)
