import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm(
  'own-form-tag',
  { name: field.text({ required: true }), team: field.text(), email: field.email() },
  { errors: 'summary' },
)

export default formRoutes(form, {
  ...showcase,
  page: (form, c) => {
    const texts = form.fields.filter(({ kind }) => kind === 'text').map(({ label }) => label)
    return c.render(
      <form method="post" novalidate>
        <p>These take any text: {texts.join(', ')}.</p>
        <Form form={form} tag={false} />
      </form>,
    )
  },
})
