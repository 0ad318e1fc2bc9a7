import type { Context } from 'hono'
import { type Kysely, type RawBuilder, sql } from 'kysely'
import type { MaybePromise } from '../form/maybe.ts'

/** A Kysely instance, or a way to get one from the request: a D1 binding, a tenant's own. */
export type Database<DB> = Kysely<DB> | ((c: Context) => MaybePromise<Kysely<DB>>)

/** Table and column names are checked where the author writes them, and are plain text here. */
export type Db = Kysely<Record<string, Row>>
export type Row = Record<string, unknown>
export type Condition = RawBuilder<boolean>

export const connect = async <DB>(database: Database<DB>, c: Context): Promise<Db> =>
  (typeof database === 'function' ? await database(c) : database) as unknown as Db

/** MariaDB counts as `mysql`, PGlite as `postgres` and D1 as `sqlite`. */
type Dialect = 'sqlite' | 'postgres' | 'mysql'

const PROBE = sql`${sql.id('a')} ${0}`

/** Told by how SQL is spelled, so that any driver for one of the three will do. */
export const dialectOf = (db: Db): Dialect => {
  const spelling = PROBE.compile(db).sql
  return spelling.includes('$') ? 'postgres' : spelling.includes('`') ? 'mysql' : 'sqlite'
}

/** SQLite's drivers refuse booleans, and the other databases read 0 and 1 as such. */
export const bindable = (value: unknown): unknown =>
  typeof value === 'boolean' ? Number(value) : value

/** `column` is one of `values`. */
export const isIn = (db: Db, column: string, values: readonly unknown[]): Condition => {
  if (values.length === 0) return sql`1 = 0`
  const bound = values.map(bindable)
  if (dialectOf(db) !== 'sqlite') return sql`${sql.ref(column)} in (${sql.join(bound)})`
  // One parameter, because D1 allows only 100. The plus lets the column's type rule the comparison.
  const list = JSON.stringify(bound, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
  return sql`${sql.ref(column)} in (select +value from json_each(${list}))`
}

export const equals = (column: string, value: unknown): Condition =>
  value === null
    ? sql`${sql.ref(column)} is null`
    : sql`${sql.ref(column)} = ${sql.val(bindable(value))}`

export const allOf = (conditions: readonly Condition[]): Condition =>
  conditions.length > 0 ? sql`(${sql.join(conditions, sql` and `)})` : sql`1 = 1`

export const anyOf = (conditions: readonly Condition[]): Condition =>
  conditions.length > 0 ? sql`(${sql.join(conditions, sql` or `)})` : sql`1 = 0`
