import { Hono } from 'hono'
import { defineForm, Form, field, formRoutes } from 'hono-htmx-forms'

// Each test has a log of its own.
const logs = new Map()
const logOf = (c) => {
  const id = c.req.param('id')
  if (!logs.has(id)) logs.set(id, { posts: 0, saved: [], secondPost: Promise.withResolvers() })
  return logs.get(id)
}

const fields = {
  name: field.text({ required: true }),
  items: field.rows(field.text(), { rowLabel: 'Item' }),
}

const mount = (options, reply) =>
  formRoutes(defineForm('order', fields, options), {
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: async ({ name }, c) => {
      logOf(c).saved.push(name)
      if (c.req.query('slow')) await logOf(c).secondPost.promise
      return reply(c)
    },
  })

const leave = (c) => c.redirect(`/fixtures/repeats/${c.req.param('id')}/saved`, 303)
const stay = (c) => c.body(null, 204)
const download = (c) => c.body('a,b', 200, { 'Content-Disposition': 'attachment; filename=a.csv' })

/** Counts submits. With `?lose`, it stands for a gateway that loses the first one's reply. */
const gateway = async (c, next) => {
  const isPost = c.req.method === 'POST' && !c.req.query('_form')
  if (!isPost) return next()
  const log = logOf(c)
  const number = ++log.posts
  if (number === 2) log.secondPost.resolve()
  await next()
  if (number > 1 || !c.req.query('lose')) return
  // Otherwise Hono would copy the lost reply's headers.
  c.res = undefined
  const page = '<!doctype html><html><head></head><body>Bad gateway</body></html>'
  c.res = new Response(page, { status: 502, headers: { 'Content-Type': 'text/html' } })
}

export default new Hono()
  .get('/:id/log', (c) => c.json(logOf(c)))
  .get('/:id/saved', (c) => c.render(<p>Saved</p>))
  .use('/:id/*', gateway)
  .route('/:id/native/leaves', mount({}, leave))
  .route('/:id/native/stays', mount({}, stay))
  .route('/:id/native/downloads', mount({}, download))
  .route('/:id/htmx/leaves', mount({ htmxSubmit: true }, leave))
  .route('/:id/htmx/stays', mount({ htmxSubmit: true }, stay))
