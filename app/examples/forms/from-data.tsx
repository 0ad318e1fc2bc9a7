import { defineForm, fieldsFrom, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

// Plain data, which could as well come from a JSON file or a database.
const questions = {
  travel: {
    kind: 'radio',
    label: 'How do you get to work?',
    options: ['On foot', 'By bicycle', 'By car'],
    required: true,
  },
  distance: {
    kind: 'integer',
    label: 'Distance in kilometres',
    required: true,
    when: { travel: ['By bicycle', 'By car'] },
  },
  passengers: {
    kind: 'rows',
    rowLabel: 'Passenger',
    when: { travel: 'By car' },
    fields: { name: { kind: 'text', required: true } },
  },
}

export default formRoutes(defineForm('commute', fieldsFrom(questions)), showcase)
