import { Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'

const country = field.select({ required: true, options: ['France', 'Germany'] })

const form = defineForm('edits', {
  title: field.text(),
  line: field.text(),
  text: field.textarea(),
  email: field.email(),
  colour: field.text({ attrs: { type: 'color' } }),
  level: field.slider(),
  share: field.slider({ max: 1, step: 0.1 }),
  drink: field.select({ options: ['Tea'], unlisted: true }),
  opens: field.text({ attrs: { type: 'time' } }),
  closes: field.text({ attrs: { type: 'datetime-local' } }),
  at: field.dateTime(),
  time: field.time(),
  country,
  region: field.select({
    required: true,
    dependsOn: { country },
    options: ({ country }) => (country === 'France' ? ['Grand Est'] : ['Bavaria']),
  }),
  tags: field.checkboxes({ options: ['news', 'tech'] }),
})

// Values that a browser's controls cannot hold as they are.
const record = {
  title: 'A',
  line: ' a\r\nb ',
  text: '\na\rb\r\n',
  email: ' ann@bücher.example',
  colour: 'Teal',
  level: null,
  share: 0.1 + 0.2,
  drink: 'Tea ',
  opens: '09:00:00.123456',
  closes: '2024-02-26 17:00:00',
  at: '2024-02-26 13:05:09.500',
  time: '13:05:00',
  country: 'France',
  region: 'Alsace',
  tags: ['pinned', 'news'],
}

export default new Hono().route(
  '/',
  formRoutes(form, {
    stored: true,
    initial: () => record,
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: (_, c, { patch }) => c.render(<pre>{JSON.stringify(patch)}</pre>),
  }),
)
