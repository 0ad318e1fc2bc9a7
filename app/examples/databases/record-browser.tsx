import { type Context, Hono } from 'hono'
import { defineForm, field, formRoutes } from 'hono-htmx-forms'
import { sqlRows } from 'hono-htmx-forms/kysely'
import { defineRecordBrowser, Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import type { AppEnv } from '../../env.ts'
import { Submitted, showcase } from '../../showcase.tsx'

const db = (c: Context<AppEnv>) => c.var.db

const countries = defineRecordBrowser('country', {
  label: 'Country',
  rows: sqlRows(db, {
    from: (db) =>
      db
        .selectFrom('countries')
        .innerJoin('cities', 'cities.country', 'countries.code')
        .groupBy(['code', 'countries.name'])
        .select(({ fn }) => [
          'code',
          'countries.name',
          fn.countAll().as('cities'),
          fn.sum('population').as('people'),
        ]),
    key: 'code',
  }),
  menu: 'name',
  columns: {
    code: 'ISO code',
    cities: { label: 'Cities listed', numeric: true },
    people: { label: 'People in them', numeric: true },
  },
  defaultLabel: 'Portugal',
})

const megacities = defineRecordBrowser('city', {
  label: 'City',
  rows: sqlRows(db, {
    from: (db) => db.selectFrom('cities').selectAll().where('population', '>', 7_000_000),
    key: 'id',
  }),
  menu: 'name',
  columns: { country: 'Country code', population: { label: 'Population', numeric: true } },
  preload: true,
})

const shipment = defineForm('shipment', {
  reference: field.text({ required: true }),
  destination: countries.field({ key: 'code', label: 'Destination', required: true }),
})

export default new Hono<AppEnv>()
  .route('/shipment', formRoutes(shipment, showcase))
  .get('/', widgetRoutes(countries), (c) =>
    c.render(
      <>
        <h2>Fetched when chosen</h2>
        <Widget of={countries} c={c} />
        <p>
          A record can also be <a href="/record-browser/JP">looked up by its key</a>, or be{' '}
          <a href="/record-browser/shipment">chosen in a form</a>.
        </p>
        <h2>Preloaded</h2>
        <p>This menu switches with no request, even with scripts off.</p>
        <Widget of={megacities} c={c} />
      </>,
    ),
  )
  .get('/:code', async (c) => {
    const country = await countries.find(c.req.param('code'), c)
    return country ? c.render(<Submitted data={country} />) : c.notFound()
  })
