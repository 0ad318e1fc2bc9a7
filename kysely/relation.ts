import type { Context } from 'hono'
import { type Expression, type Kysely, type RawBuilder, type Selectable, sql } from 'kysely'
import type { MaybePromise } from '../form/maybe.ts'
import {
  allOf,
  type Condition,
  connect,
  type Database,
  type Db,
  dialectOf,
  equals,
  isIn,
  type Row,
} from './dialect.ts'
import { isMalformedValue } from './errors.ts'

export type Table<DB> = keyof DB & string
export type Column<Shape> = keyof Shape & string

/** A row of the table, or of the query when there is one. */
export type RowOf<DB, T extends keyof DB, Queried> = [Queried] extends [never]
  ? [T] extends [never]
    ? Row // TypeScript checks the column names once before it has looked at the query.
    : Selectable<DB[T]>
  : Queried

/** Columns and the values they must have, such as `{ tenant_id: 7 }`. */
export type Scope<Shape> = (c: Context) => MaybePromise<Partial<NoInfer<Shape>>>

/** Where rows come from, and which of them a request may see. */
export interface RelationConfig<DB, T extends Table<DB>, Queried, Parents, By extends string> {
  /** A table, or a function that returns a select query or a `sql` template. */
  from: T | ((db: Kysely<DB>, parents: Parents, c: Context) => MaybePromise<Expression<Queried>>)
  /** The column that each parent filters, such as `{ country: 'country_code' }`. */
  by?: Readonly<Record<By, Column<NoInfer<RowOf<DB, T, Queried>>>>>
  /** Limits every query by the request, such as `(c) => ({ tenant_id: c.get('tenant') })`. */
  scope?: Scope<RowOf<DB, T, Queried>>
}

/** The same once the author's names have been checked. */
export interface LooseRelation {
  from: string | ((db: never, parents: never, c: Context) => MaybePromise<Expression<unknown>>)
  by?: Readonly<Record<string, string>>
  scope?: (c: Context) => MaybePromise<object>
}

/** A missing tenant must fail, because leaving its filter out would show everyone's rows. */
export const scopeOf = async (scope: LooseRelation['scope'], c: Context): Promise<Row> => {
  const values = { ...(await scope?.(c)) }
  for (const [column, value] of Object.entries(values)) {
    if (value === undefined) throw new Error(`The scope gave no value for "${column}"`)
  }
  return values
}

export const matching = (values: Row): Condition[] =>
  Object.entries(values).map(([column, value]) => equals(column, value))

/** A blank parent filters nothing, and one with several values matches any of them. */
const byParents = (db: Db, by: LooseRelation['by'], parents: object): Condition[] =>
  Object.entries(by ?? {}).flatMap(([parent, column]) => {
    const value = (parents as Row)[parent]
    if (value === undefined) throw new Error(`\`by\` names "${parent}", which is not a parent`)
    if (Array.isArray(value)) return value.length > 0 ? [isIn(db, column, value)] : []
    return value === null ? [] : [equals(column, value)]
  })

/** What the rows are called in our queries. */
export const SOURCE = 'hf'

const aliased = (query: Expression<unknown>): RawBuilder<unknown> =>
  // Kysely brackets a select query itself.
  query.toOperationNode().kind === 'RawNode' ? sql`(${query}\n)` : sql`${query}`

/** The rows that this request and these parents may see, ready for a select list. */
export const openRelation = async <DB>(
  database: Database<DB>,
  { from, by, scope }: LooseRelation,
  parents: object,
  c: Context,
) => {
  const db = await connect(database, c)
  const source =
    typeof from === 'string'
      ? (`${from} as ${SOURCE}` as const)
      : aliased(await from(db as never, parents as never, c)).as(SOURCE)
  const conditions = [...matching(await scopeOf(scope, c)), ...byParents(db, by, parents)]
  return { db, query: db.selectFrom(source as string).where(allOf(conditions)) }
}

export type Relation = Awaited<ReturnType<typeof openRelation>>

export const countOf = async (query: Relation['query']): Promise<number> =>
  Number((await query.select(sql`count(*)`.as('total')).executeTakeFirstOrThrow()).total)

/** Enough to single out a few bad keys among hundreds, and no lever for a request of nothing else. */
const MAX_RETRIES = 20

/**
 * The rows whose `column` is exactly one of `keys`. Given `1abc` for an integer, PostgreSQL throws
 * and MariaDB finds row 1; here it is not found on either.
 */
export const findExactly = async (
  { db, query }: Relation,
  column: string,
  keys: readonly string[],
): Promise<Row[]> => {
  let retries = MAX_RETRIES
  const fetchRows = async (some: readonly string[]): Promise<Row[]> => {
    // SQLite has no type for a computed column, so it would never take '1' for 1.
    const numbers = dialectOf(db) === 'sqlite' ? some.map(Number).filter(Number.isFinite) : []
    try {
      return await query.where(isIn(db, column, [...some, ...numbers])).execute()
    } catch (error) {
      if (!isMalformedValue(error)) throw error
      if (some.length === 1 || retries-- <= 0) return []
      // One bad key must not hide the good ones.
      const middle = some.length >> 1
      return [...(await fetchRows(some.slice(0, middle))), ...(await fetchRows(some.slice(middle)))]
    }
  }
  const wanted = new Set(keys)
  return wanted.size > 0
    ? (await fetchRows(keys)).filter((row) => wanted.has(`${row[column]}`))
    : []
}
