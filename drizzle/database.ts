// What Drizzle's databases have in common, whatever their dialect and driver.
import type { SQL, Table } from 'drizzle-orm'
import type { Context } from 'hono'
import type { MaybePromise } from '../utils/async.ts'

/** What `drizzle()` gives, or a transaction. */
export interface AnyDatabase {
  select: unknown
  insert: unknown
  transaction: unknown
}

/** A Drizzle database, or a way to get one from the request: a D1 binding, a tenant's own. */
export type Database<Instance = AnyDatabase> = Instance | ((c: Context) => MaybePromise<Instance>)

export interface Builder extends PromiseLike<unknown> {
  where(condition: SQL): Builder
  limit(count: number): Builder
  returning(columns: object): Builder
  toSQL(): { sql: string; params: unknown[] }
  all(): unknown
  run(): unknown
}

/** The part that is used here. Drizzle's own types differ for each dialect. */
export interface Db {
  select(columns?: object): { from(source: object): Builder }
  insert(table: Table): { values(rows: object[]): Builder }
  update(table: Table): { set(values: object): Builder }
  delete(table: Table): Builder
  /** `all` and `values` are SQLite's, and `execute` the others'. */
  all(query: SQL): unknown
  values(query: SQL): MaybePromise<ArrayLike<unknown>[]>
  execute(query: SQL): unknown
  transaction<T>(work: (transaction: Db) => T, config?: { behavior: 'immediate' }): T
  batch?(builders: Builder[]): Promise<unknown[]>
  resultKind?: 'sync' | 'async'
}

export const instanceOf = async (database: Database, c: Context): Promise<Db> =>
  (typeof database === 'function' ? await database(c) : database) as Db
