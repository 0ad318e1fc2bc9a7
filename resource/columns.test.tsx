import { DatabaseSync } from 'node:sqlite'
import { Hono } from 'hono'
import { Kysely } from 'kysely'
import { expect, test } from 'vitest'
import { defineForm, field, formDefaults, resourceRoutes } from '../index.ts'
import { nodeSqliteDialect, sqlRecord, sqlRows } from '../kysely/index.ts'
import { importFile } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

const setUp = async (columns, locale = 'en') => {
  const database = new DatabaseSync(':memory:')
  database.exec(`create table users (id integer primary key, hash text, home text);
    insert into users values (1, 'salted', '{"city":"Oslo","km":1.5,"note":"kept"}'), (2, null, null)`)
  const db = new Kysely({ dialect: nodeSqliteDialect(database) })
  const routes = resourceRoutes({
    record: sqlRecord(db, { table: 'users', key: 'id' }),
    form: defineForm('user', {
      password: field.password(),
      home: field.group({ city: field.text(), km: field.decimal() }),
    }),
    grid: defineGrid('g', {
      caption: 'Users',
      rows: sqlRows(db, { from: 'users', key: 'id' }),
      columns: { id: 'id', ...columns },
    }),
    page: ({ content }, c) => c.html(content),
    allow: () => true,
  })
  const app = new Hono().use(formDefaults({ locale })).route('/', routes)
  const homes = () => database.prepare('select home from users').all()
  return { app, homes, csv: await (await app.request('/?_widget=g&_part=download')).text() }
}

test.each(['Password', { label: 'Password', download: 'only' }])(
  'a password’s hash is not exported: %j',
  async (hash) => expect((await setUp({ hash })).csv).toBe('id\r\n1\r\n2\r\n'),
)

test('a group is exported as its parts, and imports back', async () => {
  const { app, homes, csv } = await setUp({ home: { label: 'Home', download: 'only' } }, 'de')
  expect(csv).toBe('id;Home: City;Home: Km\r\n1;Oslo;"1,5"\r\n2;;\r\n')
  expect(await importFile(app, '/import', csv)).toContain('2 rows change nothing')
  await importFile(app, '/import', csv.replace('Oslo', 'Lima'))
  expect(homes().map(({ home }) => JSON.parse(home))).toEqual([
    { city: 'Lima', km: 1.5, note: 'kept' },
    null,
  ])
})
