import type { Context } from 'hono'
import { loadedIn } from '../../form/records/loaded.ts'
import { invalid } from '../../form/validation/invalid.ts'
import { toArray } from '../../utils/collections.ts'
import { blame } from '../blame.ts'
import { failureOf } from '../driver-errors.ts'
import type { List } from '../plan/list.ts'
import { type Layout, planSave, type StoredRecord, type Submit } from '../plan/record.ts'
import { type Connection, select } from '../query/query.ts'
import { sql } from '../query/sql.ts'
import { because, editConflict, Refused } from '../refusal.ts'
import type { Row } from '../table.ts'
import { atomically, type Progress, runInTurn, takeWriteLock } from './atomic.ts'
import { type Batching, defaultKey, isBatching, runBatch, stateSql } from './batch.ts'
import { Judged } from './judged.ts'
import { layoutOf, readAnyhow, readRecord, recordId, type UntypedRecord, valuesOf } from './load.ts'
import { inquiryOf, lookupsOf } from './lookups.ts'
import { grouped, oneByOne } from './statements.ts'
import type { Freshness } from './tables.ts'
import type { Saved } from './types.ts'

interface Save {
  layout: Layout
  /** The key of the record being edited. */
  wanted: string | undefined
  submit: Omit<Submit, 'changes'>
  judged: Judged
  /** The lists that were judged or are to be written. */
  lists: readonly List[]
  progress: Progress
}

/** What a save has done: which record it changed, or which key the database gave a new one. */
interface Outcome {
  stored?: StoredRecord | undefined
  key?: unknown
  /** Whether there was anything to write. */
  wrote?: boolean
}

const readAndPlan = async (db: Connection, save: Save, lock?: { lists: readonly List[] }) => {
  const { layout, wanted, submit, judged, lists } = save
  const isAsJudged = (record: StoredRecord | undefined) =>
    record !== undefined && !judged.hasMoved(valuesOf(layout, record))
  let stored: StoredRecord | undefined
  if (wanted !== undefined) {
    stored = await readRecord(db, layout, wanted, { lists, lock })
    if (!isAsJudged(stored)) {
      // A row policy hides from a read that locks the rows which may be seen but not changed.
      const visible =
        lock && db.dialect === 'postgres' && (await readRecord(db, layout, wanted, { lists }))
      if (!visible || !isAsJudged(visible)) throw editConflict()
      if (!stored) throw new Refused({ _form: because('notSaved') })
      stored = visible
    }
  }
  const changes = judged.changesTo(stored && valuesOf(layout, stored))
  const writes = await planSave(layout, { ...submit, changes }, stored, lookupsOf(db, layout))
  return { stored, writes }
}

/** The record's row is locked before anything is read, so saves of one record take turns. */
const saveInTransaction = (db: Connection, save: Save): Promise<Outcome> => {
  const { layout, wanted, lists, judged, progress } = save
  // In a transaction that began earlier, MariaDB shows the present only to a read that locks.
  const locksAll = db.dialect === 'mysql'
  const lock = { lists: lists.filter(({ name }) => locksAll || judged.rewrites(name)) }
  const attempt = (together: boolean) =>
    atomically(db, async (transaction) => {
      progress.suspects = []
      if (wanted !== undefined) await takeWriteLock(transaction, layout)
      const { stored, writes } = await readAndPlan(transaction, save, lock)
      const groups = together ? grouped(db, writes) : oneByOne(writes)
      const key = await runInTurn(transaction, layout, groups, progress)
      return { stored, key, wrote: writes.length > 0 }
    })
  return attempt(true).catch((error) => {
    // The database does not say which of several new rows it refused.
    const { suspects } = progress
    const isAmongRows = suspects.length > 1 && suspects.every(({ action }) => action === 'insert')
    if (isAmongRows && failureOf(db.dialect, error)) return attempt(false)
    throw error
  })
}

const BATCH_ATTEMPTS = 5

const saveInBatch = async (db: Batching, save: Save): Promise<Outcome> => {
  const { layout, wanted, lists, judged, progress } = save
  const state = wanted === undefined ? undefined : stateSql(layout, wanted, lists, judged.keys)
  for (let attempt = 0; attempt < BATCH_ATTEMPTS; attempt++) {
    const before = state && (await select(db, { columns: { state } }))[0]?.state
    const { stored, writes } = await readAndPlan(db, save)
    if (writes.length === 0) return { stored }
    const result = await runBatch(db, layout, writes, state && sql`${state} = ${before}`, progress)
    if (result !== 'outdated') return { stored, key: result.key, wrote: true }
  }
  throw editConflict()
}

/** Made before the transaction, since `newKey` may itself need the only connection. */
const keysForRows = async ({ children = {} }: UntypedRecord, data: Row, c: Context) => {
  const keys = new Map<string, unknown[]>()
  for (const [name, { key, newKey }] of Object.entries(children)) {
    if (!key || !newKey) continue
    const made: unknown[] = []
    for (const row of toArray(data[name])) if (Object(row)[key] == null) made.push(await newKey(c))
    keys.set(name, made)
  }
  return keys
}

/** Gives the record's key, or throws `Refused`. */
const write = async (
  config: UntypedRecord,
  wanted: string | undefined,
  given: Row,
  c: Context,
): Promise<unknown> => {
  const db = await config.connect(c)
  const describe = (freshness: Freshness) => layoutOf(db, config, freshness, c)
  const loaded = wanted === undefined ? undefined : loadedIn(c).get(recordId(db, config, wanted))
  const judged = new Judged(config, wanted, loaded, given, c)
  const { data } = judged
  const submit: Save['submit'] = { c, data, newKey: undefined, newKeys: new Map() }

  if (wanted !== undefined && judged.isUntouched) {
    const { layout, record } = await readAnyhow(db, describe, wanted, false)
    if (!record) throw editConflict()
    // There is nothing to write, but the version and the key are still checked.
    await planSave(layout, { ...submit, changes: new Map() }, record, lookupsOf(db, layout))
    return record.row[config.key]
  }

  submit.newKeys = await keysForRows(config, data, c)
  const layout = await describe('request')
  if (wanted === undefined) {
    const given = layout.scope[config.key] ?? data[config.key] ?? (await config.newKey?.(c))
    submit.newKey = given ?? (db.batch ? await defaultKey(db, layout) : undefined)
  }
  const lists = layout.lists.filter(({ name }) => judged.keys.includes(name))
  const save: Save = { layout, wanted, submit, judged, lists, progress: { suspects: [] } }
  try {
    const { stored, key, wrote } = await (isBatching(db)
      ? saveInBatch(db, save)
      : saveInTransaction(db, save))
    if (!stored) return layout.table.column(config.key).isGenerated ? key : (submit.newKey ?? key)
    if (wrote) judged.noteWritten(stored.row)
    return stored.row[config.key]
  } catch (error) {
    const failure = failureOf(layout.table.dialect, error)
    const problems =
      failure && (await blame(failure, save.progress.suspects, inquiryOf(db, layout)))
    throw problems ? new Refused(problems) : error
  }
}

/** Writes what has changed in `data` and its lists, or a new record: all of it, or nothing. */
export const saveRecord = async (
  config: UntypedRecord,
  wanted: string | undefined,
  data: Row,
  c: Context,
): Promise<Saved<unknown>> => {
  try {
    return { key: await write(config, wanted, data, c) }
  } catch (error) {
    if (error instanceof Refused) return { refusal: invalid<string>(error.problems) }
    throw error
  }
}
