import { defineForm, Form, FormView, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('display', {
  visits: field.display({ format: (count: number, locale) => count.toLocaleString(locale) }),
  plan: field.text({ readOnly: true }),
  note: field.markup(<p>The two fields above cannot be changed, whatever a request sends.</p>),
  theme: field.select({ options: ['Light', 'Dark'] }),
})

export default formRoutes(form, {
  ...showcase,
  initial: () => ({ visits: 12345, plan: 'Team', theme: 'Dark' }),
  page: (form, c) =>
    c.render(
      <>
        <Form form={form} />
        <h2>The same definition, read-only</h2>
        <FormView form={form} />
      </>,
    ),
})
