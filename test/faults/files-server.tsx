// Serves everything that reads files, with its default limits, on a free loopback port.
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { defineForm, field, formRoutes, importRoutes } from 'hono-htmx-forms'
import { FileError, FileViewer, readTable, validateRows } from 'hono-htmx-forms/files'
import { htmlArea, sanitizeHtml } from 'hono-htmx-forms/html'

/** A form of so many whole numbers, `c0`, `c1` and so on. */
const numbers = (count: number) =>
  defineForm(
    'numbers',
    Object.fromEntries(Array.from({ length: count }, (_, i) => [`c${i}`, field.integer()])),
  )

const app = new Hono()
  .get('/', (c) => c.text('Alive'))
  .post('/view/:name', async (c) =>
    c.html(<FileViewer c={c} name={c.req.param('name')} file={await c.req.arrayBuffer()} />),
  )
  .post('/table', async (c) => c.text(`${readTable(await c.req.arrayBuffer()).rows.length} rows`))
  .post('/rows', async (c) => {
    const { valid, invalid } = await validateRows(numbers(10), readTable(await c.req.arrayBuffer()))
    return c.text(`${valid.length} valid, ${invalid.length} invalid`)
  })
  .post('/sanitize', async (c) => c.text(sanitizeHtml(await c.req.text())))
  .route('/import', importRoutes(numbers(30), { onImport: () => {} }))
  .route('/html', formRoutes(defineForm('html', { parts: field.rows(htmlArea()) })))
  .onError((error, c) => {
    if (error instanceof FileError || error instanceof RangeError) return c.text(error.message, 422)
    throw error
  })

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`Listening on http://127.0.0.1:${port}`),
)
