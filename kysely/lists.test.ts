// What does not depend on the driver: any edit of a list, and how many queries a request takes.
import { DatabaseSync } from 'node:sqlite'
import * as fc from 'fast-check'
import { Kysely } from 'kysely'
import { expect, test } from 'vitest'
import { field } from '../index.ts'
import { editing, formOver, run } from '../test/records.ts'
import { sqlRecord } from './record.ts'
import { nodeSqliteDialect } from './sqlite.ts'

const fields = {
  title: field.text(),
  steps: field.rows({ id: field.primaryKey(), name: field.text(), rank: field.integer() }),
}

const open = async (positions: number[]) => {
  const queries = []
  const log = ({ query }) => void queries.push(query.sql)
  const db = new Kysely({ dialect: nodeSqliteDialect(new DatabaseSync(':memory:')), log })
  await run(
    db,
    'create table lists (id integer primary key, title text)',
    `create table steps (id integer primary key, list integer, place integer not null check (place >= 0),
      name text not null, rank integer not null,
      unique (list, place), unique (list, name), unique (list, rank))`,
    `insert into lists values (1, 'T')`,
    ...positions.map(
      (place, id) => `insert into steps values (${id}, 1, ${place}, 's${id}', ${id})`,
    ),
  )
  const children = { steps: { table: 'steps', key: 'id', parent: 'list', position: 'place' } }
  const record = sqlRecord(db, { table: 'lists', key: 'id', editing, children })
  return { db, queries, form: formOver(record, 1, fields) }
}

const bodyOf = (rows, title = 'T') => [
  ['title', title],
  ...rows.flatMap((row, at) =>
    Object.entries(row).map(([name, value]) => [
      `steps.${row.id === '' ? `n${at}` : `k${row.id}`}.${name}`,
      value,
    ]),
  ),
]

test('any rearrangement is saved under three unique indexes', async () => {
  const all = [0, 1, 2, 3, 4, 5, 6]
  const shuffled = fc.shuffledSubarray(all, { minLength: all.length })
  const stored = fc.oneof(
    fc.constant([0, 1, 2, 3, 4]),
    fc.subarray([0, 1, 2, 3, 5, 10, 20, 30], { minLength: 5, maxLength: 5 }),
  )
  const edits = [stored, fc.shuffledSubarray(all), shuffled, shuffled] as const
  const property = fc.asyncProperty(...edits, async (positions, order, names, ranks) => {
    const { db, form } = await open(positions)
    const rows = order.map((id, at) => ({
      id: id < 5 ? id : '',
      name: `s${names[at]}`,
      rank: ranks[at],
    }))
    expect((await form.post(bodyOf(rows))).errors).toEqual([])
    expect(await run(db, 'select id, name, rank from steps order by place')).toEqual(
      rows.map((row) => ({ ...row, id: row.id === '' ? expect.any(Number) : row.id })),
    )
  })
  await fc.assert(property, { seed: 1, numRuns: 100 })
})

test.each([2, 50])('the queries of a list of %d rows', async (length) => {
  const ids = Array.from({ length }, (_, id) => id)
  const { form, queries } = await open(ids)
  const rows = ids.map((id) => ({ id, name: `s${id}`, rank: id }))
  const count = async (request) => {
    queries.length = 0
    expect((await request()).status).toBe(200)
    return queries.filter((sql) => !/^(begin|commit)/.test(sql)).length
  }
  // The first request also reads the columns' types.
  expect(await count(() => form.get())).toBe(3)
  expect(await count(() => form.get())).toBe(2)
  expect(await count(() => form.post(bodyOf(rows)))).toBe(3)
  expect(await count(() => form.post(bodyOf(rows, 'U')))).toBe(7)
  expect(await count(() => form.post(bodyOf(rows.with(1, { ...rows[1], name: 'z' }), 'U')))).toBe(7)
})
