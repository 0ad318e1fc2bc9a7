import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

// Files outlast a failed submit because the app has set formDefaults({ store, secret }).
const claim = defineForm('claim', {
  email: field.email({ required: true }),
  receipt: field.file({
    required: true,
    accept: ['image/*', '.pdf'],
    maxSize: 1_000_000,
    hint: 'A picture or a PDF, up to 1 MB.',
  }),
  attachments: field.file({
    multiple: true,
    maxFiles: 3,
    maxSize: 500_000,
    hint: 'Up to three files of 500 kB each.',
  }),
})

export default formRoutes(claim, {
  ...showcase,
  // A file that the record already has. Leaving it ticked changes nothing.
  initial: () => ({ attachments: [{ name: 'itinerary.pdf', size: 84_000 }] }),
})
