// One app with every kind of endpoint, for the tests here and for bench/soak.ts.
import { Hono } from 'hono'
import { assetRoutes, formDefaults, formRoutes, validate, wizardRoutes } from 'hono-htmx-forms'
import { FileViewer } from 'hono-htmx-forms/files'
import { catalogues } from 'hono-htmx-forms/locales'
import {
  arrayRows,
  defineAccordion,
  defineChainedMenu,
  defineGrid,
  defineLazy,
  defineRecordBrowser,
  defineTabs,
  defineTree,
  readSelection,
  Widget,
  widgetRoutes,
} from 'hono-htmx-forms/widgets'
import { memoryStore } from '../../app/gallery/memory-store.ts'
import { BAIT, dialog, everything, nodes, order, search, steps } from './forms.tsx'

const records = Array.from({ length: 30 }, (_, i) => ({
  id: i ? `${i}` : BAIT,
  name: `${BAIT} ${i}`,
  kind: i % 2 ? 'a' : BAIT,
}))
const rows = arrayRows(records, { key: 'id', search: ['name'], by: { kind: 'kind' } })
const columns = { name: { label: BAIT, sortable: true }, kind: BAIT }
const listing = {
  caption: BAIT,
  rows,
  columns,
  search: true,
  pageSize: 3,
  pageSizes: [3, 5],
  filters: { kind: { label: BAIT, options: ['a', BAIT] } },
}
const grid = defineGrid('grid', { ...listing, select: { buttons: { a: BAIT } } })
const panels = { a: { label: BAIT, content: BAIT }, [BAIT]: { label: BAIT, content: () => BAIT } }

export const widgets = [
  grid,
  defineGrid('more', { ...listing, paging: 'more' }),
  defineRecordBrowser('record', { label: BAIT, rows: rows as never, menu: 'name', columns }),
  defineChainedMenu('menu', {
    levels: [BAIT, BAIT],
    items: [{ label: 'a', href: '/a', children: [{ label: BAIT, href: `/é${BAIT}` }] }],
    remember: 'menu',
  }),
  defineTabs('tabs', { label: BAIT, tabs: panels }),
  defineAccordion('panels', { panels, multiple: true }),
  defineLazy('lazy', { label: BAIT, content: () => BAIT }),
  defineTree('tree', { label: BAIT, nodes, content: ({ value }) => value }),
]

/** The routes alone, with no middleware but the forms' settings. */
export const createRoutes = () => {
  const options = {
    initial: () => ({ items: [{ id: 1, amount: 1, tags: ['a'] }] }),
    onSubmit: (data, c, { changed, labels }) => c.json({ data, changed, labels }),
  }
  return new Hono()
    .use(
      formDefaults({
        catalogues,
        locale: (c) => c.req.header('X-Locale'),
        secret: 'for tests only',
        store: memoryStore({ maxBytes: 2 ** 20, maxEntries: 500 }),
      }),
    )
    .route('/form', formRoutes(everything, options))
    .route('/wizard', wizardRoutes(everything, { ...options, steps }))
    .route('/search', formRoutes(search))
    .route('/dialog', formRoutes(dialog, options))
    .route('/order', formRoutes(order))
    .post('/json', async (c) => c.json(await validate(search, await c.req.json(), { c })))
    .post('/widgets', async (c) => c.json((await readSelection(grid, c)) ?? null))
    .get('/widgets', widgetRoutes(...widgets), (c) =>
      c.html(
        <main>
          {widgets.map((widget) => (
            <Widget of={widget} c={c} />
          ))}
          <FileViewer c={c} name={BAIT} file={`${BAIT}\n`.repeat(5)} pageSize={2} />
        </main>,
      ),
    )
}

export const createApp = () => new Hono().route('/', assetRoutes()).route('/', createRoutes())
