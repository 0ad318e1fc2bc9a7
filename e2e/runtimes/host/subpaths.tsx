// One real use of each subpath export.
import { Hono } from 'hono'
import { defineForm, formRoutes } from 'hono-htmx-forms'
import * as field from 'hono-htmx-forms/fields'
import { FileViewer } from 'hono-htmx-forms/files'
import { htmlArea } from 'hono-htmx-forms/html'
import { sqlOptions } from 'hono-htmx-forms/kysely'
import { de } from 'hono-htmx-forms/locales'
import { bootstrap } from 'hono-htmx-forms/themes'
import { arrayRows, defineGrid, defineTabs, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import { DummyDriver, Kysely, SqliteAdapter, SqliteIntrospector, SqliteQueryCompiler } from 'kysely'

const app = new Hono()

app.post('/files/:name', async (c) => {
  const file = new Uint8Array(await c.req.arrayBuffer())
  return c.html(<FileViewer c={c} file={file} name={c.req.param('name')} />)
})

const note = defineForm('note', { body: htmlArea() })
app.route('/html', formRoutes(note, { onSubmit: (data, c) => c.json(data) }))

const price = { price: field.money({ required: true, currency: 'EUR' }) }
const german = defineForm('offer', price, { locale: 'de', catalogues: { de } })
app.route('/locales', formRoutes(german, { onSubmit: (data, c) => c.json(data) }))

const themed = defineForm('offer', price, { theme: bootstrap })
app.route('/themes', formRoutes(themed, { onSubmit: (data, c) => c.json(data) }))

const tabs = defineTabs('tab', {
  label: 'Seasons',
  tabs: {
    summer: { label: 'Summer', content: 'Warm' },
    winter: { label: 'Winter', content: 'Cold' },
  },
})
app.get('/widgets', widgetRoutes(tabs), (c) => c.render(<Widget of={tabs} c={c} />))

const grid = defineGrid('months', {
  caption: 'Months',
  rows: arrayRows([{ id: 1, name: 'May' }], { key: 'id' }),
  columns: { name: 'Name' },
})
app.get('/grid', widgetRoutes(grid), (c) => c.render(<Widget of={grid} c={c} />))

// No one database runs on all these runtimes, so this one answers a query with its own SQL.
// The demo's suite has the real ones.
const db = new Kysely<{ sizes: { id: number; name: string } }>({
  dialect: {
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createDriver: () =>
      Object.assign(new DummyDriver(), {
        acquireConnection: async () => ({
          executeQuery: async ({ sql }: { sql: string }) => ({ rows: [{ id: 1, name: sql }] }),
        }),
      }),
  },
})
const size = field.select({
  options: sqlOptions(db, { from: 'sizes', value: 'id', label: 'name' }),
})
app.route(
  '/kysely',
  formRoutes(defineForm('shirt', { size }), { onSubmit: (data, c) => c.json(data) }),
)

export default app
