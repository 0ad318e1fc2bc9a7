import { defineForm, field, wizardRoutes } from 'hono-htmx-forms'

const fields = { name: field.text({ required: true }), town: field.text() }

export default wizardRoutes(defineForm('move', fields, { htmxSubmit: true }), {
  steps: [
    { title: 'You', fields: ['name'] },
    { title: 'Where', fields: ['town'] },
  ],
})
