import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { promisify } from 'node:util'
import { PGlite } from '@electric-sql/pglite'
import { nodeSqliteDialect } from 'hono-htmx-forms/kysely'
import { Kysely, PGliteDialect, sql } from 'kysely'
import { describe, expect, onTestFinished, test } from 'vitest'
import type { Db } from './schema.ts'
import { seed } from './seed.ts'
import { setUp } from './set-up.ts'
import { openSqlite } from './sqlite.ts'
import { databaseStore } from './store.ts'

const count = async (db: Db, table: 'cities' | 'members' | 'suppliers') =>
  (await db.selectFrom(table).select('id').execute()).length

describe.each([
  ['sqlite', () => nodeSqliteDialect(new DatabaseSync(':memory:'))],
  ['postgres', () => new PGliteDialect({ pglite: new PGlite() })],
] as const)('on %s', (flavour, dialect) => {
  const connect = (): Db => {
    const db: Db = new Kysely({ dialect: dialect() })
    onTestFinished(() => db.destroy())
    return db
  }

  test('seeds linked places, and keeps what was saved on the next start', async () => {
    const db = await setUp(connect(), flavour)
    expect(await count(db, 'cities')).toBeGreaterThan(24_000)
    const munich = await db
      .selectFrom('cities')
      .innerJoin('regions', 'regions.id', 'cities.region')
      .innerJoin('countries', 'countries.code', 'regions.country')
      .select(['cities.id', 'regions.name as region', 'countries.name as country'])
      .where('cities.name', '=', 'Munich')
      .execute()
    expect(munich).toEqual([{ id: 2867714, region: 'Bavaria', country: 'Germany' }])

    await db
      .insertInto('members')
      .values({ handle: 'editor', email: 'editor@example.com', country: 'SG' })
      .execute()
    await setUp(db, flavour)
    expect(await count(db, 'members')).toBe(2)
  })

  test('adds the back office to a database of the first release, once', async () => {
    const db = connect()
    for (const statement of seed(flavour)) await statement.execute(db)
    await db.insertInto('orders').values({ reference: 'Kept' }).execute()
    await setUp(db, flavour)
    await db.insertInto('suppliers').values({ name: 'Fifth', country: 'SG' }).execute()
    await setUp(db, flavour)
    expect(await count(db, 'suppliers')).toBe(5)
    expect(await db.selectFrom('orders').select('reference').execute()).toEqual([
      { reference: 'Kept' },
    ])
  })

  test('stores bytes up to a limit, until they are replaced, removed or too old', async () => {
    const store = databaseStore(await setUp(connect(), flavour), 3_000_000)
    const large = randomBytes(2_500_000)
    await store.setItemRaw('a', large)
    expect(large.equals((await store.getItemRaw('a')) as Uint8Array)).toBe(true)
    await expect(store.setItemRaw('b', large)).rejects.toThrow('full')
    await store.setItemRaw('a', new Uint8Array())
    expect(await store.getItemRaw('a')).toEqual(new Uint8Array())
    await store.removeItem('a')
    expect(await store.getItemRaw('a')).toBeNull()
    await store.setItemRaw('b', new Uint8Array([1]), { ttl: -1 })
    expect(await store.getItemRaw('b')).toBeNull()
  })

  test('leaves nothing behind when seeding fails', async () => {
    const db = connect()
    await sql`create table orders (id integer)`.execute(db)
    await expect(setUp(db, flavour)).rejects.toThrow(/orders.* already exists/)
    expect((await db.introspection.getTables()).map(({ name }) => name)).toEqual(['orders'])
  })
})

test('processes that start together on one file seed it once', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'demo-db-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const file = join(folder, 'new', 'demo.sqlite')
  const opener = new URL('sqlite.ts', import.meta.url)
  const script = `await (await import('${opener}')).openSqlite(process.argv[1])`
  const start = () => promisify(execFile)(process.execPath, ['--import=tsx', '-e', script, file])
  await Promise.all([start(), start(), start()])

  const db = await openSqlite(file)
  expect(await count(db, 'members')).toBe(1)
  await db.destroy()
})
