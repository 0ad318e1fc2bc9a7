// What planning a save, and explaining its refusal, ask of the database.
import type { Inquiry, Reference } from '../blame.ts'
import { catalogs } from '../catalog/index.ts'
import { failureOf } from '../driver-errors.ts'
import type { Layout } from '../plan/record.ts'
import type { Lookups } from '../plan/write.ts'
import { type Connection, select } from '../query/query.ts'
import { allOf, join, raw, sql, subquery } from '../query/sql.ts'
import { type Constraint, quoteName, type Table } from '../table.ts'
import { atomically } from './atomic.ts'
import { bind, nameOf } from './values.ts'

/** A column that is NULL throughout must not cost a scan of the table. */
const SAMPLE_ROWS = 1000

export const exampleOf = async (db: Connection, table: Table, column: string): Promise<unknown> => {
  const some = subquery({
    from: { table: table.name },
    columns: { example: nameOf(table.column(column)) },
    limit: SAMPLE_ROWS,
  })
  const [row] = await select(db, {
    from: { query: some, as: 'sample' },
    columns: { example: sql`example` },
    where: sql`example <> ''`,
    limit: 1,
  })
  return row?.example
}

export const lookupsOf = (db: Connection, { table, lists }: Layout): Lookups => {
  const examples = new Map<string, Promise<unknown>>()
  let constraints: Promise<Constraint[]> | undefined
  return {
    example(owner, column) {
      const id = JSON.stringify([owner.name, column])
      const example = examples.get(id) ?? exampleOf(db, owner, column)
      examples.set(id, example)
      return example
    },
    constraints() {
      const tables = [table, ...lists.map((list) => list.table)]
      constraints ??= catalogs[table.dialect].constraints(db.ask, tables)
      return constraints
    },
  }
}

/** Few enough for D1's 100 parameters, even with keys of several columns. */
const MAX_REFERENCES = 30

const danglingTest = (
  { write: { table }, constraint: { target }, values }: Reference,
  at: number,
) => {
  if (!target) return []
  const matches = Object.entries(values).map(([name, param], place) => {
    const column = raw(quoteName(table.dialect, target.columns[place]))
    return sql`${column} = ${bind(table.column(name), param)}`
  })
  const found = sql`select 1 from ${raw(target.table)} where ${allOf(matches)}`
  return [sql`when not exists (${found}) then ${raw(at)}`]
}

export const inquiryOf = (db: Connection, layout: Layout): Inquiry => ({
  constraints: lookupsOf(db, layout).constraints,

  async accepts(column, param) {
    if (!column.declared) return true
    const cast = sql`select cast(${bind(column, param)} as ${raw(column.declared)}) is null`
    try {
      await (db.isTransaction ? atomically(db, () => db.ask(cast)) : db.ask(cast))
      return true
    } catch (error) {
      if (failureOf(column.dialect, error)) return false
      throw error
    }
  },

  async firstDangling(references) {
    const tests = references.slice(0, MAX_REFERENCES).flatMap(danglingTest)
    if (tests.length === 0) return undefined
    const place = sql`case ${join(tests, ' ')} else -1 end`
    const [row] = await select(db, { columns: { place } })
    return references[Number(row?.place)]
  },
})
