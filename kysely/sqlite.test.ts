import { DatabaseSync } from 'node:sqlite'
import { Kysely, sql } from 'kysely'
import { expect, test } from 'vitest'
import { nodeSqliteDialect } from './sqlite.ts'

const open = () => {
  const database = new DatabaseSync(':memory:')
  database.exec('create table t (id integer primary key, a text, b text)')
  return new Kysely({ dialect: nodeSqliteDialect(database) })
}

test.each([new Date(0), {}, { a: 1 }, ['x']])('refuses %o, and shifts no value', async (a) => {
  const db = open()
  const insert = sql`insert into t (a, b) values (${a}, ${'b'})`
  await expect(insert.execute(db)).rejects.toThrow('Convert it to text')
  await expect(sql`select ${a}, ${'b'}`.execute(db)).rejects.toThrow('Convert it to text')
  expect(await db.selectFrom('t').selectAll().execute()).toEqual([])
})

test('binds whole numbers and booleans as integers', async () => {
  const db = open()
  await db.insertInto('t').values({ a: 7, b: false }).execute()
  expect(await db.selectFrom('t').selectAll().where('a', '=', 7).execute()).toEqual([
    { id: 1, a: '7', b: '0' },
  ])
})

test('leaves other values as they are', async () => {
  const bytes = Uint8Array.of(1, 2)
  const query = sql`select ${bytes} as a, ${1.5} as b, ${1e300} as c, ${null} as d`
  expect((await query.execute(open())).rows).toEqual([{ a: bytes, b: 1.5, c: 1e300, d: null }])
})

test('gives 64-bit integers exactly, and small ones as numbers', async () => {
  const db = open()
  await db
    .insertInto('t')
    .values([{ id: 2 ** 53 - 1 }, { id: '9007199254740993' }])
    .execute()
  const { insertId } = await db.insertInto('t').values({ a: '' }).executeTakeFirst()
  expect(insertId).toBe(9007199254740994n)
  const query = db.selectFrom('t').select('id').orderBy('id').limit(2)
  const expected = [{ id: 2 ** 53 - 1 }, { id: '9007199254740993' }]
  expect(await query.execute()).toEqual(expected)
  expect(await Array.fromAsync(query.stream())).toEqual(expected)
})

test('dividing by a whole number keeps the fraction', async () => {
  const db = new Kysely({ dialect: nodeSqliteDialect(new DatabaseSync(':memory:')) })
  expect((await sql`select 5 / ${2} as half`.execute(db)).rows).toEqual([{ half: 2.5 }])
})
