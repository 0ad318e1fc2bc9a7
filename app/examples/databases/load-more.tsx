import { type Context, Hono } from 'hono'
import { sqlRows } from 'hono-htmx-forms/kysely'
import { defineGrid, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'

const db = (c: Context<AppEnv>) => c.var.db

const regions = defineGrid('regions', {
  caption: 'Regions',
  rows: sqlRows(db, { from: 'regions', key: 'id', search: ['name'] }),
  columns: {
    name: { label: 'Region', sortable: true },
    country: { label: 'Country', sortable: true },
    cities: {
      label: 'Cities',
      cell: ({ id, country }) => (
        <a href={`/grid?cities.country=${country}&cities.region=${id}`}>Show cities</a>
      ),
    },
  },
  orderBy: 'country',
  search: true,
  pageSize: 10,
  paging: 'more',
})

export default new Hono<AppEnv>().get('/', widgetRoutes(regions), (c) =>
  c.render(<Widget of={regions} c={c} />),
)
