import { defineForm, field, formRoutes, optionOf } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const room = field.select({
  required: true,
  prompt: { label: 'Pick a room', value: '0' },
  options: [
    { value: 101, label: 'Garden room', group: 'Ground floor', seats: 12 },
    { value: 102, label: 'Library', group: 'Ground floor', seats: 4 },
    { value: 201, label: 'Studio', group: 'Upstairs', seats: 8 },
    { value: 202, label: 'Attic (closed)', group: 'Upstairs', seats: 2, disabled: true },
  ],
})

const form = defineForm('select', {
  room,
  // This list follows the room's `seats`, not the number that the room submits.
  guests: field.select({
    dependsOn: { room: optionOf(room) },
    options: ({ room }) => [2, 4, 8, 12].filter((count) => count <= room.seats),
  }),
  lunch: field.select({
    options: ['None', 'Soup', 'Salad', 'Sandwiches', 'Buffet', 'Three courses'],
    default: 'Soup',
    prompt: false,
    size: 4,
  }),
  diet: field.select({ options: ['Vegetarian', 'Vegan', 'Halal', 'Kosher'], unlisted: true }),
})

export default formRoutes(form, {
  ...showcase,
  onSubmit: (data, c, { labels }) => showcase.onSubmit({ data, labels }, c),
})
