import { Kysely } from 'kysely'
import { D1Dialect } from 'kysely-d1'
import type { Db } from './schema.ts'
import { setUp } from './set-up.ts'

/** The part of a D1 binding that is used here. */
export interface D1 {
  prepare(sql: string): { bind(...values: unknown[]): unknown }
  batch(statements: unknown[]): Promise<unknown>
}

/** D1 has no transactions, but a batch is atomic. */
export const openD1 = (database: D1): Promise<Db> =>
  setUp(new Kysely({ dialect: new D1Dialect({ database }) }), 'sqlite', (queries) =>
    database.batch(queries.map(({ sql, parameters }) => database.prepare(sql).bind(...parameters))),
  )
