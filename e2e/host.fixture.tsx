// A site of the kind that adopts the package: boosted links, its own renderer, Hono's middleware.
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { csrf } from 'hono/csrf'
import { etag } from 'hono/etag'
import { jsxRenderer } from 'hono/jsx-renderer'
import { Assets, defineForm, Form, field, formRoutes, wizardRoutes } from 'hono-htmx-forms'
import {
  arrayRows,
  defineChainedMenu,
  defineGrid,
  defineTabs,
  readSelection,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../app/env.ts'

const HOME = '/fixtures/host'

const country = field.select({ required: true, options: ['A', 'B'] })
const address = defineForm('address', {
  country,
  region: field.select({
    required: true,
    dependsOn: { country },
    options: ({ country }) => [`${country}1`, `${country}2`],
  }),
  code: field.text({ required: true, minLength: 3 }),
  notes: field.rows(field.text(), { rowLabel: 'Note' }),
})

const tabs = defineTabs('tab', {
  label: 'Sections',
  tabs: { one: { label: 'One', content: 'First' }, two: { label: 'Two', content: 'Second' } },
})
const grid = defineGrid('grid', {
  caption: 'Letters',
  rows: arrayRows([{ name: 'x' }, { name: 'y' }], { key: 'name' }),
  columns: { name: 'Name' },
  select: { buttons: { keep: 'Keep' } },
})
const menu = defineChainedMenu('menu', {
  levels: ['Page'],
  items: [{ label: 'Done', href: `${HOME}/done`, default: true }],
})

const done = (c, data: unknown) =>
  c.redirect(`${HOME}/done?${new URLSearchParams({ data: JSON.stringify(data) })}`, 303)
const options = {
  page: (form, c) => c.render(<Form form={form} />),
  onSubmit: (data, c) => done(c, data),
}

const renderer = jsxRenderer(({ children }, c) => (
  <html lang="en">
    <head>
      <title>Host</title>
      {c.get('assets') ?? <Assets />}
    </head>
    <body {...{ 'hx-boost': 'true', 'hx-boost:inherited': 'true' }}>
      <nav aria-label="Site">
        {['form', 'wizard', 'widgets', 'done'].map((page) => (
          <p>
            <a href={`${HOME}/${page}`}>To {page}</a>
          </p>
        ))}
      </nav>
      <main>
        <h1>{c.req.path.split('/').at(-1)}</h1>
        {children}
      </main>
    </body>
  </html>
))

export default new Hono<AppEnv>()
  .use('/*', csrf(), compress(), etag(), renderer)
  .get('/', (c) => c.render(<p>Welcome</p>))
  .get('/done', (c) => c.render(<output>{c.req.query('data')}</output>))
  .route('/form', formRoutes(address, options))
  .route(
    '/wizard',
    wizardRoutes(address, {
      ...options,
      steps: [
        { title: 'Place', fields: ['country', 'region'] },
        { title: 'Details', fields: ['code', 'notes'] },
      ],
    }),
  )
  .get('/widgets', widgetRoutes(tabs, grid, menu), (c) =>
    c.render(
      <div>
        {[tabs, grid, menu].map((widget) => (
          <Widget of={widget} c={c} />
        ))}
      </div>,
    ),
  )
  .post('/widgets', async (c) => done(c, await readSelection(grid, c)))
