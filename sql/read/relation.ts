// The rows that a request may see.
import type { Context } from 'hono'
import { splitOffset } from '../../fields/date/zone.ts'
import { toArray } from '../../utils/collections.ts'
import { hasValue, isIn } from '../query/compare.ts'
import { type Connection, type Origin, type Select, select } from '../query/query.ts'
import { allOf, type Sql, sql } from '../query/sql.ts'
import { type Scope, scopeOf } from '../scope.ts'
import type { Row } from '../table.ts'
import { fetchRows, fetchUnrounded, ref, SOURCE, skippingUnstorable } from './fetch.ts'

/** A table or a query, as an adapter opens it for one request. */
export interface Source {
  db: Connection
  from: Origin
  /** SQL for a column, if `from` does not give it the author's name. */
  column?(name: string): Sql
  /** A value as the library's schema stores it, and a row as it reads it. */
  store?(column: string, value: unknown): unknown
  load?(row: Row): Row
}

/** What every source's options come to, once an adapter has turned its columns into names. */
export interface UntypedRelation {
  open(parents: object, c: Context): Promise<Source>
  /** The table, if the rows come straight from one. */
  table?: string | undefined
  by?: Readonly<Record<string, string>> | undefined
  scope?: Scope<object> | undefined
  /** A further limit, which a table's pages put on their list. */
  narrow?(rows: Relation, c: Context): Promise<Relation>
}

/** A source with its conditions, and no columns chosen yet. */
export interface Relation extends Required<Omit<Source, 'from'>> {
  query: Required<Pick<Select, 'from' | 'where'>>
}

export const narrowed = (relation: Relation, ...conditions: Sql[]): Relation => {
  const { query } = relation
  return { ...relation, query: { ...query, where: allOf([query.where, ...conditions]) } }
}

export const refsTo = (columns: readonly string[]): Record<string, Sql> =>
  Object.fromEntries(columns.map((column) => [column, ref(column)]))

const equals = ({ db, column, store }: Relation, name: string, value: unknown) =>
  hasValue(db.dialect, column(name), value === null ? null : store(name, value))

/** Those of `values` that `column` can be compared with. SQLite refuses none. */
const storable = async (relation: Relation, column: Sql, values: readonly unknown[]) => {
  const { db } = relation
  if (db.dialect === 'sqlite') return values
  return skippingUnstorable(values, async (some) => {
    const { query } = narrowed(relation, isIn(db.dialect, column, some))
    await select(db, { ...query, columns: { found: sql`1` }, limit: 0 })
    return some
  })
}

/** A time from a field with a zone has an offset, which only PostgreSQL reads. Others hold its clock. */
const withClock = ({ db, store }: Relation, name: string, value: unknown): unknown[] => {
  const [clock, offset] = typeof value === 'string' ? splitOffset(value) : []
  return offset && db.dialect !== 'postgres' && store(name, value) === value
    ? [value, clock]
    : [value]
}

/** A blank parent filters nothing, and one with several values matches any of them. */
const byParents = async (relation: Relation, by: UntypedRelation['by'], parents: object) => {
  const conditions: Sql[] = []
  for (const [parent, name] of Object.entries(by ?? {})) {
    const value = (parents as Row)[parent]
    if (value === undefined) throw new Error(`\`by\` names "${parent}", which is not a parent`)
    const values = toArray(value).flatMap((each) => withClock(relation, name, each))
    if (values.length === 1) conditions.push(equals(relation, name, values[0]))
    if (values.length > 1) {
      const column = relation.column(name)
      const stored = values.map((each) => relation.store(name, each))
      conditions.push(isIn(relation.db.dialect, column, await storable(relation, column, stored)))
    }
  }
  return conditions
}

export const withinScope = async (rows: Relation, scope: UntypedRelation['scope'], c: Context) => {
  const fixed = Object.entries(await scopeOf(scope, c))
  return narrowed(rows, ...fixed.map(([name, value]) => equals(rows, name, value)))
}

/** The rows that this request and these parents may see. */
export const openRelation = async (
  { open, by, scope, narrow }: UntypedRelation,
  parents: object,
  c: Context,
): Promise<Relation> => {
  const { from, ...source } = await open(parents, c)
  const all: Relation = {
    column: ref,
    store: (_, value) => value,
    load: (row) => row,
    ...source,
    query: { from: { ...from, as: SOURCE }, where: allOf([]) },
  }
  const scoped = await withinScope(narrow ? await narrow(all, c) : all, scope, c)
  return narrowed(scoped, ...(await byParents(scoped, by, parents)))
}

export const rowsOf = async ({ db, query, load }: Relation, selection: Select): Promise<Row[]> =>
  (await fetchRows(db, { ...query, ...selection })).map(load)

export const countOf = async ({ db, query }: Relation): Promise<number> => {
  const [row] = await fetchRows(db, { ...query, columns: { total: sql`count(*)` } })
  return Number(row?.total ?? 0)
}

const asNumber = (key: unknown): (number | bigint)[] => {
  if (typeof key !== 'string') return []
  if (/^-?\d{1,19}$/.test(key)) return [BigInt(key)]
  return Number.isFinite(Number(key)) ? [Number(key)] : []
}

/**
 * The rows whose `column` is exactly one of `keys`. Given `1abc` for an integer, PostgreSQL throws
 * and MariaDB finds row 1; here it is not found on either.
 */
export const findExactly = async (
  relation: Relation,
  selection: Select,
  column: string,
  keys: readonly string[],
): Promise<Row[]> => {
  const { db, store, load } = relation
  const wanted = new Set(keys)
  const stored = [...wanted].flatMap((key) => {
    try {
      return [store(column, key)]
    } catch {
      // The author's own type cannot read it, so no row has it.
      return []
    }
  })
  if (stored.length === 0) return []
  const rows = await skippingUnstorable(stored, (some) => {
    // SQLite has no type for a computed column, so it would never take '1' for 1.
    const numbers = db.dialect === 'sqlite' ? some.flatMap(asNumber) : []
    const { query } = narrowed(relation, isIn(db.dialect, ref(column), [...some, ...numbers]))
    return fetchUnrounded(db, { ...query, ...selection })
  })
  return rows.map(load).filter((row) => wanted.has(`${row[column]}`))
}
