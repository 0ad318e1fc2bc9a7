import type { Context } from 'hono'
import { invalid } from '../../form/validation/invalid.ts'
import { failureOf, SKIPPED } from '../driver-errors.ts'
import { type Layout, planRemoval } from '../plan/record.ts'
import type { Connection } from '../query/query.ts'
import { because } from '../refusal.ts'
import { atomically, runInTurn, takeWriteLock } from './atomic.ts'
import { isBatching, runBatch } from './batch.ts'
import { layoutOf, notFound, readRecord, type UntypedRecord } from './load.ts'
import { oneByOne } from './statements.ts'
import type { Saved } from './types.ts'

/** A row policy hides a row that may not be changed from a read that locks, but not from others. */
const isWithheld = async (db: Connection, layout: Layout, wanted: string) =>
  db.dialect === 'postgres' &&
  // After a malformed key, the transaction answers nothing more.
  (await readRecord(db, layout, wanted, { lists: [] }).then(Boolean, () => false))

/** Removes a record with its children: all of it, or nothing. */
export const removeRecord = async (
  config: UntypedRecord,
  wanted: string | undefined,
  c: Context,
): Promise<Saved<unknown>> => {
  if (wanted === undefined) throw notFound()
  const db = await config.connect(c)
  const layout = await layoutOf(db, config, 'request', c)
  const progress = { suspects: [] }
  const remove = async (db: Connection) => {
    if (!db.batch) await takeWriteLock(db, layout)
    const stored = await readRecord(db, layout, wanted, { lists: [], lock: { lists: [] } })
    if (!stored) throw (await isWithheld(db, layout, wanted)) ? new Error(SKIPPED) : notFound()
    const writes = planRemoval(layout, stored.row)
    if (isBatching(db)) await runBatch(db, layout, writes, undefined, progress)
    else await runInTurn(db, layout, oneByOne(writes), progress)
    return { key: stored.row[layout.key] }
  }
  try {
    return await (db.batch ? remove(db) : atomically(db, remove))
  } catch (error) {
    const failure = failureOf(layout.table.dialect, error)
    if (!failure) throw error
    const code = failure.reason === 'declined' ? 'notSaved' : 'inUse'
    return { refusal: invalid<string>({ _form: because(code) }) }
  }
}
