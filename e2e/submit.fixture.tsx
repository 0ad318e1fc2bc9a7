import { Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'

const buttons = [
  { label: 'Save', value: 'save' },
  { label: 'Export', value: 'export' },
  { label: 'Cancel', value: 'cancel', validate: false },
]
const kind = field.radio({ options: ['Usual', 'Other'] })
const fields = {
  name: field.text({ required: true, minLength: 2 }),
  city: field.text({ required: true, default: 'Oslo' }),
  secret: field.password(),
  kind,
  detail: field.text({ minLength: 2, dependsOn: { kind }, when: ({ kind }) => kind === 'Other' }),
  items: field.rows(field.text(), { rowLabel: 'Item' }),
}

/** What each run of a test has saved, by the `run` in its URL. */
const saved = new Map()
const savedFor = (c) => saved.get(c.req.query('run')) ?? []

const onSubmit = async (data, c, { button, patch }) => {
  if (button === 'export') {
    return c.body('a,b', 200, { 'Content-Disposition': 'attachment; filename=a.csv' })
  }
  saved.set(c.req.query('run'), [...savedFor(c), { button, data, patch }])
  await new Promise((resolve) => setTimeout(resolve, Number(c.req.query('wait') ?? 0)))
  return c.html('<p>Saved</p>')
}

const mount = (options, own = fields, routes = {}) =>
  formRoutes(defineForm('order', own, { buttons, ...options }), {
    onSubmit,
    onCancel: (_, c) => c.html('<p>Cancelled</p>'),
    page: (form, c) => c.render(<Form form={form} />),
    ...routes,
  })

const awkward = Object.fromEntries(
  ['matches', 'form', 'elements', 'before', 'remove', 'id'].map((name) => [
    name,
    field.text({ required: true }),
  ]),
)

export default new Hono()
  .get('/saved', (c) => c.json(savedFor(c)))
  .route('/', mount({}))
  .route('/htmx', mount({ htmxSubmit: true }))
  .route('/warn', mount({ warnUnsaved: true }))
  .route('/awkward', mount({ htmxSubmit: true }, awkward))
  .route('/small', mount({ limits: { bytes: 500 } }))
  .route(
    '/edit',
    mount({}, fields, {
      initial: (c) => ({ id: 1, name: 'Jam', city: 'Oslo', ...savedFor(c).at(-1)?.data }),
    }),
  )
