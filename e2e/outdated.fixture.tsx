import { Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'

const fields = { title: field.text({ required: true }), note: field.text() }

// Each test has a record of its own.
const records = new Map()
const recordOf = (c) => records.get(c.req.param('id')) ?? { title: 'A', note: 'n' }

const routes = (options, reply) =>
  formRoutes(defineForm('article', fields, options), {
    initial: recordOf,
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: (_, c, { patch }) => {
      records.set(c.req.param('id'), { ...recordOf(c), ...patch })
      return reply(c)
    },
  })

export default new Hono()
  .get('/:id/record', (c) => c.json(recordOf(c)))
  .post('/:id/record', async (c) => {
    records.set(c.req.param('id'), { ...recordOf(c), ...(await c.req.json()) })
    return c.body(null, 204)
  })
  .get('/:id/saved', (c) => c.render(<p>Saved</p>))
  .route(
    '/:id/leaves',
    routes({}, (c) => c.redirect(c.req.path.replace(/leaves$/, 'saved'), 303)),
  )
  .route(
    '/:id/stays',
    routes({ htmxSubmit: true }, (c) => c.body(null, 204)),
  )
