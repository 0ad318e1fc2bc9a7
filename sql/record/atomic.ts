// Runs the writes of a save in a transaction: all, or none.
import { isDeadlock, SKIPPED } from '../driver-errors.ts'
import type { Layout } from '../plan/record.ts'
import type { Write } from '../plan/write.ts'
import { type Connection, type Result, select } from '../query/query.ts'
import { type Sql, sql } from '../query/sql.ts'
import { editConflict } from '../refusal.ts'
import { encode } from '../values/encode.ts'
import { expectedOf, isThere, proofOf } from './proof.ts'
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

const keyGiven = async (db: Connection, write: Write, key: string, { rows, insertId }: Result) => {
  const column = write.table.column(key)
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

const holds = async (db: Connection, condition: Sql): Promise<boolean> => {
  const [row] = await select(db, {
    columns: { verdict: sql`case when ${condition} then 1 else 0 end` },
  })
  return Number(row?.verdict) === 1
}

/** How many rows a statement is known to have written. */
const writtenBy = (
  [{ action, table, isOneOfSeveral }]: Group,
  { rows, matched }: Result,
): number => {
  // It returns the new row of a view whether or not a trigger took it.
  if (table.dialect === 'sqlite') return table.isView ? 0 : rows.length || (matched ?? 0)
  // Only a count can tell of these, so they are trusted where the driver gives none.
  return rows.length || (matched ?? Number(action === 'update' || isOneOfSeveral === true))
}

/** Which writes an error may be about. It is kept up to date, for whoever catches one. */
export interface Progress {
  suspects: readonly Write[]
}

/** Runs the writes in the open transaction, and gives the key that a new record got. */
export const runInTurn = async (
  db: Connection,
  layout: Layout,
  groups: readonly Group[],
  progress: Progress,
): Promise<unknown> => {
  const { key } = layout
  let newKey: unknown
  for (const group of groups) {
    const [write] = group
    progress.suspects = group
    const parent = write.parentColumn && write.table.column(write.parentColumn)
    const parentKey = parent ? bind(parent, encode(parent, newKey)) : sql`null`
    const isRecord = isRecordInsert(write)
    const result = await db.run(
      isRecord ? recordInsertOf(write, key) : statementOf(group, parentKey),
    )
    const isShort = writtenBy(group, result) < expectedOf(group)
    if (isShort && !(await holds(db, proofOf(layout, groups, group, parentKey)))) {
      const hasVanished = write.action === 'update' && !(await holds(db, isThere(write)))
      throw hasVanished ? editConflict() : new Error(SKIPPED)
    }
    if (isRecord) newKey = await keyGiven(db, write, key, result)
  }
  // A deferred constraint objects only to the commit.
  progress.suspects = groups.flat()
  return newKey
}
