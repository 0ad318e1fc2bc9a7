import type { CompiledQuery } from 'kysely'
import type { Db, Flavour } from './schema.ts'

/** Runs every query or none. */
type Atomically = (queries: CompiledQuery[], db: Db) => Promise<unknown>

const inTransaction: Atomically = (queries, db) =>
  db.transaction().execute(async (transaction) => {
    for (const query of queries) await transaction.executeQuery(query)
  })

const isSeeded = (db: Db): Promise<boolean> =>
  db
    .selectFrom('cities')
    .select('population')
    .limit(1)
    .execute()
    .then(
      () => true,
      () => false,
    )

/** Creates and fills the tables, unless they are there. */
export const setUp = async (db: Db, flavour: Flavour, atomically = inTransaction): Promise<Db> => {
  if (await isSeeded(db)) return db
  const { seed } = await import('./seed.ts')
  const queries = seed(flavour).map((statement) => statement.compile(db))
  try {
    await atomically(queries, db)
  } catch (error) {
    // Of two processes that start together, one waits at the first table and then finds it taken.
    if (!(await isSeeded(db))) throw error
  }
  return db
}
