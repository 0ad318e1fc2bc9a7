// All that an adapter has to do: run these four statements, alone or all at once.
import type { Context } from 'hono'
import type { Ask } from '../catalog/catalog.ts'
import type { Column, Dialect, Place, Row } from '../table.ts'
import type { Sql } from './sql.ts'

/** A table by the adapter's name for it, or a query in brackets with the names of its columns. */
export type Origin = { table: string } | { query: Sql; columns?: readonly string[] | undefined }

export interface Select {
  from?: Origin & { as?: string }
  /** Every column, under the author's name for it. */
  all?: boolean
  columns?: Readonly<Record<string, Sql>>
  where?: Sql
  orderBy?: readonly Sql[]
  limit?: number
  offset?: number
  /** Keeps other transactions from changing the rows until this one ends. */
  lock?: boolean
  comment?: string | undefined
}

/** By the author's names for the columns. */
export type Assignments = Readonly<Record<string, Sql>>

export type Statement =
  | ({ action: 'select' } & Select)
  | { action: 'insert'; table: string; rows: readonly Assignments[]; returning?: Assignments }
  | { action: 'update'; table: string; set: Assignments; where: Sql; limit?: number | undefined }
  | { action: 'delete'; table: string; where: Sql; limit?: number | undefined }

export interface Result {
  rows: Row[]
  /** How many rows a write matched, if the driver says. */
  matched?: number | undefined
  /** The key that MariaDB gave a new row. */
  insertId?: number | bigint | undefined
}

/** A database or a transaction. It throws the driver's own errors. */
export interface Connection {
  dialect: Dialect
  isTransaction: boolean
  /** The library's instance, and what the author gave to get it. Descriptions are kept by these. */
  instance: object
  source: object
  run(statement: Statement): Promise<Result>
  ask: Ask
  /** The values that a select would bind, with those of the author's own query. */
  parametersOf(select: Select): readonly unknown[]
  transaction<T>(work: (transaction: Connection) => Promise<T>): Promise<T>
  /** Where a transaction cannot wait: runs all or none, and gives the rows of the first. */
  batch?: ((statements: readonly Statement[]) => Promise<Row[]>) | undefined
  placeOf(table: string): Place
  /** The database's name for a column. */
  spell(table: string, column: string): string
  /** How many columns the library may fill in for each new row, with a parameter each. */
  countDefaults?(table: string): number
  /** Adds what the library's schema says of a column to what the database says. */
  refine?(table: string, name: string, column: Column): Column
}

export type Connect = (c: Context) => Promise<Connection>

export const select = async (db: Connection, query: Select): Promise<Row[]> =>
  (await db.run({ action: 'select', ...query })).rows
