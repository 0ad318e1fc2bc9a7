import { defineForm, Form, FormView, field, formRoutes } from 'hono-htmx-forms'
import { showcase } from '../../showcase.tsx'

const form = defineForm('display', {
  visits: field.display({ format: (count: number, locale) => count.toLocaleString(locale) }),
  joined: field.display({ default: 'Last spring', storeAs: false }),
  plan: field.text({ readOnly: true }),
  note: field.markup(<p>The fields above cannot be changed, whatever a request sends.</p>),
  theme: field.select({ options: ['Light', 'Dark'] }),
  staffNote: field.text({ when: (_, c) => c.req.query('as') === 'staff' }),
})

export default formRoutes(form, {
  ...showcase,
  initial: () => ({ visits: 12345, plan: 'Team', theme: 'Dark' }),
  page: (form, c) =>
    c.render(
      <>
        <Form form={form} />
        <p>
          One more field is there only <a href="?as=staff">for staff</a>.
        </p>
        <h2>The same definition, read-only</h2>
        <FormView form={form} />
      </>,
    ),
})
