import { beforeAll, expect, test } from 'vitest'
import * as drizzle from '../../drizzle/index.ts'
import { contextWith } from '../../test/context.ts'
import { onEveryDatabase } from '../../test/databases.ts'
import { arrayRows } from '../../widgets/row-sources/array-rows.ts'
import type { RowQuery } from '../../widgets/row-sources/source.ts'

interface Schema {
  hf_parts: { id: number; name: string; bin: number; tenant: number }
}

const tables = { hf_parts: 'id integer primary key, name varchar(50), bin integer, tenant integer' }

onEveryDatabase<Schema>(tables, (connection) => {
  const { sqlRows } = connection
  const c = contextWith()
  const parts = sqlRows(() => connection.db, {
    from: 'hf_parts',
    key: 'id',
    search: ['name', 'bin'],
    by: { bin: 'bin' },
    scope: () => ({ tenant: 1 }),
  })
  const all = { text: '', filters: { bin: null }, orderBy: undefined, limit: 50, offset: 0 }
  const ids = async (query: Partial<RowQuery<{ bin: unknown }>>) =>
    (await parts.list({ ...all, ...query }, c)).map(({ id }) => id)

  beforeAll(async () => {
    const names = ['Bolt', 'Nut 5%', 'Washer', 'Eye bolt', 'Pin_a', 'Foreign bolt']
    const rows = names.map((name, index) => ({
      id: index + 1,
      name,
      bin: index % 2 ? 70 : 80,
      tenant: name.startsWith('Foreign') ? 2 : 1,
    }))
    await connection.db.insertInto('hf_parts').values(rows.reverse()).execute()
  })

  test('pages through ties without losing or repeating a row', async () => {
    const orderBy = { column: 'bin', descending: true }
    const pages = await Promise.all([0, 2, 4].map((offset) => ids({ orderBy, limit: 2, offset })))
    expect(pages).toEqual([[5, 3], [1, 4], [2]])
  })

  test('searches text and number columns, with no wildcards', async () => {
    expect(await ids({ text: 'BOLT' })).toEqual([1, 4])
    expect(await ids({ text: '70' })).toEqual([2, 4])
    expect(await ids({ text: '%' })).toEqual([2])
    expect(await ids({ text: '_' })).toEqual([5])
  })

  test('filters, and counts what is left', async () => {
    const query = { text: 'bolt', filters: { bin: 70 } }
    expect(await ids(query)).toEqual([4])
    expect(await parts.count?.(query, c)).toBe(1)
    expect(await parts.count?.(all, c)).toBe(5)
  })

  /** The table, and a query that has only its key. */
  const partSources = () => {
    if (connection.library === 'Kysely') {
      const { db } = connection
      const keys = () => db.selectFrom('hf_parts').select('id')
      return [sqlRows(db, { from: 'hf_parts', key: 'id' }), sqlRows(db, { from: keys, key: 'id' })]
    }
    const { drizzle: db, schema } = Object(connection)
    const keys = db.select({ id: schema.hf_parts.id }).from(schema.hf_parts)
    return [schema.hf_parts, keys].map((from) => drizzle.sqlRows(db, { from, key: 'id' }))
  }

  test('a record’s scope limits a table, a query that lacks its column, and an array', async () => {
    const db = () => connection.db
    const scope = () => ({ tenant: 2 })
    const record = connection.sqlRecord(db, { table: 'hf_parts', key: 'id', scope })
    for (const source of [...partSources(), arrayRows([{ id: 5 }, { id: 6 }], { key: 'id' })]) {
      const { rows } = record['~listing'](source as never)
      expect((await rows.list(all, c)).map(({ id }) => id)).toEqual([6])
      expect(await rows.count?.(all, c)).toBe(1)
      expect(await rows.find(['5'], {}, c)).toEqual([])
    }
  })

  test('finds rows by key, but no foreign or malformed one', async () => {
    expect(await parts.find(['3', '6', '1abc'], all.filters, c)).toEqual([
      { id: 3, name: 'Washer', bin: 80, tenant: 1 },
    ])
  })
})
