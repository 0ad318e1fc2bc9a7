import { type Context, Hono } from 'hono'
import { defineForm, Form, field, formRoutes, loadForm } from 'hono-htmx-forms'
import { Submitted } from '../../showcase.tsx'

const email = field.email({ required: true })
const join = defineForm('join', { email }, { title: 'Join', buttons: [{ label: 'Join' }] })
const leave = defineForm(
  'leave',
  { email, reason: field.text() },
  {
    title: 'Leave',
    intro: 'This form shares its URL, and a field name, with the one above.',
    caption: 'You can join again at any time.',
    buttons: [
      { label: 'Leave now', value: 'now' },
      { label: 'Leave next month', value: 'later' },
      { label: 'Clear', type: 'reset' },
    ],
  },
)

// `loadForm` gives the form that was sent with its input and errors, and the other one blank.
const page = async (c: Context, sent?: object) =>
  c.render(
    <>
      {sent && <Submitted data={sent} />}
      <Form form={await loadForm(join, c)} />
      <Form form={await loadForm(leave, c)} />
    </>,
  )

export default new Hono()
  .route('/', formRoutes(join, { page: (_, c) => page(c), onSubmit: (data, c) => page(c, data) }))
  .route(
    '/',
    formRoutes(leave, {
      page: (_, c) => page(c),
      onSubmit: (data, c, { button }) => page(c, { ...data, button }),
    }),
  )
