import { type Context, Hono } from 'hono'
import { sqlOptions, sqlRows } from 'hono-htmx-forms/kysely'
import { defineGrid, readSelection, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'
import { Submitted } from '../../showcase.tsx'

const db = (c: Context<AppEnv>) => c.var.db

const cities = defineGrid('cities', {
  caption: 'Cities',
  rows: sqlRows(db, {
    from: (db) =>
      db
        .selectFrom('cities')
        .innerJoin('countries', 'countries.code', 'cities.country')
        .selectAll('cities')
        .select('countries.name as country_name'),
    key: 'id',
    search: ['name'],
    by: { country: 'country', region: 'region' },
  }),
  columns: {
    name: { label: 'City', sortable: true },
    country_name: { label: 'Country', sortable: true },
    population: { label: 'Population', numeric: true, sortable: true },
  },
  orderBy: 'population desc',
  search: true,
  filters: {
    country: {
      label: 'Country',
      options: sqlOptions(db, { from: 'countries', value: 'code', label: 'name' }),
    },
    region: {
      label: 'Region',
      dependsOn: ['country'],
      options: sqlOptions(db, {
        from: 'regions',
        value: 'id',
        label: 'name',
        by: { country: 'country' },
      }),
    },
  },
  pageSize: 10,
  pageSizes: [25, 100],
  download: true,
  select: { buttons: { compare: 'Compare' } },
})

export default new Hono<AppEnv>()
  .get('/', widgetRoutes(cities), (c) => c.render(<Widget of={cities} c={c} />))
  .post('/', async (c) =>
    c.render(
      <>
        <Submitted data={await readSelection(cities, c)} />
        <a href={c.req.path}>Back to the cities</a>
      </>,
    ),
  )
