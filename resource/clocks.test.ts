import { PGlite } from '@electric-sql/pglite'
import { Hono } from 'hono'
import { Kysely, PGliteDialect } from 'kysely'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { defineForm, field, importRoutes, resourceRoutes } from '../index.ts'
import { sqlRecord, sqlRows } from '../kysely/index.ts'
import { importFile } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

const pglite = new PGlite()
const db = new Kysely({ dialect: new PGliteDialect({ pglite }) })

beforeAll(() => {
  vi.stubEnv('TZ', 'America/New_York')
  return pglite.exec("set time zone 'UTC'")
})
afterAll(() => {
  vi.unstubAllEnvs()
  return pglite.close()
})

// On the server the second is midnight as an instant, and the third is midnight in UTC as a clock.
const TIMES = ['2024-06-01 10:00:07.123456', '2024-06-01 04:00:00', '2024-06-01 20:00:00']
const AS_STORED = ['2024-06-01 10:00:07', '2024-06-01 04:00:00', '2024-06-01 20:00:00']
const IN_BERLIN = ['2024-06-01 12:00:07', '2024-06-01 06:00:00', '2024-06-01 22:00:00']

const setUp = async (table, type, timeZone, listsFirst = false) => {
  await pglite.exec(`create table ${table} (id serial primary key, at ${type});
    insert into ${table} (at) values ${TIMES.map((time) => `('${time}')`)}`)
  const record = sqlRecord(db, { table, key: 'id' })
  const at = vi.fn(record.at)
  const routes = resourceRoutes({
    record: { key: 'id', at },
    form: defineForm('talk', { at: field.dateTime({ timeZone }) }),
    grid: defineGrid('g', {
      caption: 'Talks',
      rows: sqlRows(db, { from: table, key: 'id' }),
      columns: { id: 'id', at: 'At' },
    }),
    page: ({ content }, c) => c.html(content),
    allow: () => true,
  })
  const app = new Hono().route('/', routes)
  if (listsFirst) await app.request('/')
  return { app, at, csv: await (await app.request('/?_widget=g&_part=download')).text() }
}

test.each([
  ['zoned_instants', 'timestamptz', 'Europe/Berlin', IN_BERLIN],
  ['plain_instants', 'timestamptz', undefined, AS_STORED],
  ['plain_clocks', 'timestamp', undefined, AS_STORED],
  ['zoned_clocks', 'timestamp', 'Europe/Berlin', AS_STORED],
])('%s are exported as the form shows them', async (table, type, timeZone, expected) => {
  const { app, at, csv } = await setUp(table, type, timeZone)
  expect(csv.match(/2024[^\r]*/g)).toEqual(expected)
  expect(at).toHaveBeenCalledTimes(1)
  expect(await importFile(app, '/import', csv, ['preview'])).toContain('3 rows change nothing')
})

test('one record is loaded for a list and its export, even where two zones keep the same time', async () => {
  const { at, csv } = await setUp('lectures', 'timestamptz', 'America/Toronto', true)
  expect(csv).toContain('2024-06-01 16:00:00')
  expect(at).toHaveBeenCalledTimes(1)
})

test('the list shows that clock, and an import can move a time to what the server’s shows', async () => {
  const { app, csv } = await setUp('talks', 'timestamptz', 'Europe/Berlin')
  expect(await (await app.request('/')).text()).toMatch(/6\/1\/2024, 10:00:00\sPM/)
  await importFile(app, '/import', csv.replace('22:00:00', '16:00:00'))
  const { rows } = await pglite.query('select at from talks where id = 3')
  expect(rows).toEqual([{ at: new Date('2024-06-01T14:00Z') }])
})

test('a new row’s time is on the field’s clock too', async () => {
  const { app } = await setUp('workshops', 'timestamptz', 'Europe/Berlin')
  await importFile(app, '/import', 'At\n2024-01-05 09:00')
  const { rows } = await pglite.query('select at from workshops where id = 4')
  expect(rows).toEqual([{ at: new Date('2024-01-05T08:00Z') }])
})

test('an imported number that its column would round is refused, as a typed one is', async () => {
  await pglite.exec('create table fees (id serial primary key, rate numeric(5, 2))')
  const fees = sqlRecord(db, { table: 'fees', key: 'id' })
  const app = importRoutes(defineForm('fee', { rate: field.decimal() }), {
    onImport: (data, c) => fees.at(undefined).save(data, c),
  })
  expect(await importFile(app, '/', 'Rate\n0.125\n0.25')).toContain('1 row was not imported')
  expect((await pglite.query('select rate from fees')).rows).toEqual([{ rate: '0.25' }])
})
