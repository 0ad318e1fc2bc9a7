import type { Context } from 'hono'
import type { Expression, Kysely, Selectable } from 'kysely'
import { native, sql } from '../sql/query/sql.ts'
import type { UntypedRelation } from '../sql/read/relation.ts'
import type { Scope } from '../sql/scope.ts'
import type { Row } from '../sql/table.ts'
import type { MaybePromise } from '../utils/async.ts'
import { connect, type Database } from './connection.ts'

export type Table<DB> = keyof DB & string
export type Column<Shape> = keyof Shape & string

/** A row of the table, or of the query when there is one. */
export type RowOf<DB, T extends keyof DB, Queried> = [Queried] extends [never]
  ? [T] extends [never]
    ? Row // TypeScript checks the column names once before it has looked at the query.
    : Selectable<DB[T]>
  : Queried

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
export interface AnyRelation extends Omit<UntypedRelation, 'open'> {
  from: string | ((db: never, parents: never, c: Context) => MaybePromise<Expression<unknown>>)
}

export const relationOf = <DB>(
  database: Database<DB>,
  { from, by, scope }: AnyRelation,
): UntypedRelation => ({
  table: typeof from === 'string' ? from : undefined,
  by,
  scope,
  async open(parents, c) {
    const db = await connect(database, c)
    if (typeof from === 'string') return { db, from: { table: from } }
    const query = await from(db.instance as never, parents as never, c)
    // Kysely brackets a select query itself.
    const isRaw = query.toOperationNode().kind === 'RawNode'
    return { db, from: { query: isRaw ? sql`(${native(query)}\n)` : native(query) } }
  },
})
