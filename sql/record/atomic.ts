// Runs the writes of a save in a transaction: all, or none.
import { isDeadlock } from '../driver-errors.ts'
import type { Layout } from '../plan/record.ts'
import type { Write } from '../plan/write.ts'
import { type Connection, select } from '../query/query.ts'
import { sql } from '../query/sql.ts'
import { editConflict } from '../refusal.ts'
import { encode } from '../values/encode.ts'
import { type Group, isRecordInsert, keyIn, recordInsertOf, statementOf } from './statements.ts'
import { bind, nameOf } from './values.ts'

const ATTEMPTS = 3

/** Undoes `work` if it throws. The caller's own transaction stays usable. */
export const atomically = async <T>(
  db: Connection,
  work: (transaction: Connection) => Promise<T>,
): Promise<T> => {
  if (db.isTransaction) {
    await db.ask(sql`savepoint hf_save`)
    try {
      return await work(db)
    } catch (error) {
      if (!isDeadlock(error)) await db.ask(sql`rollback to savepoint hf_save`)
      throw error
    }
  }
  for (let attempt = 1; ; attempt++) {
    // SQLite may have rolled back by itself, and then objects to the library's rollback instead.
    let cause: unknown
    try {
      return await db.transaction((transaction) =>
        work(transaction).catch((error) => {
          cause = error
          throw error
        }),
      )
    } catch (error) {
      // MariaDB can end one of several racing inserts this way, before it finds the duplicate.
      if (attempt === ATTEMPTS || !isDeadlock(cause ?? error)) throw cause ?? error
    }
  }
}

/**
 * SQLite has no row locks, and a transaction that has only read cannot wait for its turn to write.
 * This takes the turn first, and touches no row.
 */
export const takeWriteLock = async (db: Connection, { table, key }: Layout): Promise<void> => {
  if (table.dialect !== 'sqlite') return
  const set = { [key]: nameOf(table.column(key)) }
  await db.run({ action: 'update', table: table.name, set, where: sql`1 = 0` })
}

const insertRecord = async (db: Connection, write: Write, key: string): Promise<unknown> => {
  const column = write.table.column(key)
  const { rows, insertId } = await db.run(recordInsertOf(write, key))
  if (rows[0]) return keyIn(column, rows[0])
  if (key in write.values) return undefined
  if (!insertId) {
    throw new Error(
      `The database did not say which key it gave "${write.table.name}". Set \`newKey\``,
    )
  }
  const given = Number(insertId)
  if (given > 0 && Number.isSafeInteger(given)) return keyIn(column, { given })
  const [exact] = await select(db, { columns: { given: sql`cast(last_insert_id() as char)` } })
  return keyIn(column, exact ?? {})
}

/** Which writes an error may be about. It is kept up to date, for whoever catches one. */
export interface Progress {
  suspects: readonly Write[]
}

/** Runs the writes in the open transaction, and gives the key that a new record got. */
export const runInTurn = async (
  db: Connection,
  { key }: Layout,
  groups: readonly Group[],
  progress: Progress,
): Promise<unknown> => {
  let newKey: unknown
  for (const group of groups) {
    const [write] = group
    progress.suspects = group
    if (isRecordInsert(write)) {
      newKey = await insertRecord(db, write, key)
      continue
    }
    const parent = write.parentColumn && write.table.column(write.parentColumn)
    const parentKey = parent ? bind(parent, encode(parent, newKey)) : sql`null`
    const { matched } = await db.run(statementOf(group, parentKey))
    if (write.action === 'update' && matched === 0) throw editConflict()
  }
  // A deferred constraint objects only to the commit.
  progress.suspects = groups.flat()
  return newKey
}
