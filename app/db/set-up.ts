import { type CompiledQuery, sql } from 'kysely'
import type { Database, Db, Flavour } from './schema.ts'

/** Runs every query or none. */
type Atomically = (queries: CompiledQuery[], db: Db) => Promise<unknown>

const inTransaction: Atomically = (queries, db) =>
  db.transaction().execute(async (transaction) => {
    for (const query of queries) await transaction.executeQuery(query)
  })

/** In order. Each is known to have run by a table that it makes, and never changes once released. */
const migrations = [
  { table: 'cities', load: async () => (await import('./seed.ts')).seed },
  { table: 'suppliers', load: async () => (await import('./suppliers.ts')).suppliers },
] as const

const hasTable = (db: Db, table: keyof Database): Promise<boolean> =>
  sql`select 1 from ${sql.table(table)} limit 1`.execute(db).then(
    () => true,
    () => false,
  )

/** Creates and fills the tables that are not there. */
export const setUp = async (db: Db, flavour: Flavour, atomically = inTransaction): Promise<Db> => {
  for (const { table, load } of migrations) {
    if (await hasTable(db, table)) continue
    const queries = (await load())(flavour).map((statement) => statement.compile(db))
    try {
      await atomically(queries, db)
    } catch (error) {
      // Of two processes that start together, one waits at the first table and then finds it taken.
      if (!(await hasTable(db, table))) throw error
    }
  }
  return db
}
