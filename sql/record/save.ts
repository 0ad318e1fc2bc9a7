import type { Context } from 'hono'
import type { Changes } from '../../form/edits/change.ts'
import { changesIn, type Target } from '../../form/edits/changes-in.ts'
import { invalid } from '../../form/validation/invalid.ts'
import { blame } from '../blame.ts'
import { failureOf } from '../driver-errors.ts'
import { forgetLoad, hasChangedSinceLoad, premisesOf } from '../loaded.ts'
import type { List } from '../plan/list.ts'
import { entriesOf, keyOf } from '../plan/match.ts'
import { type Layout, planSave, type StoredRecord, type Submit } from '../plan/record.ts'
import { type Connection, select } from '../query/query.ts'
import { sql } from '../query/sql.ts'
import { editConflict, Refused } from '../refusal.ts'
import type { Row } from '../table.ts'
import { atomically, type Progress, runInTurn, takeWriteLock } from './atomic.ts'
import { type Batching, defaultKey, isBatching, runBatch, stateSql } from './batch.ts'
import { layoutOf, readAnyhow, readRecord, recordId, type UntypedRecord, valuesOf } from './load.ts'
import { inquiryOf, lookupsOf } from './lookups.ts'
import { grouped, oneByOne } from './statements.ts'
import type { Freshness } from './tables.ts'
import type { Saved } from './types.ts'

interface Save {
  c: Context
  layout: Layout
  /** The key of the record being edited. */
  wanted: string | undefined
  submit: Submit
  /** The columns and lists that must be as `load` saw them. */
  premises: readonly string[]
  /** The lists that are changed or are among the premises. */
  lists: readonly List[]
  progress: Progress
}

/** What a save has done: which record it changed, or which key the database gave a new one. */
interface Outcome {
  stored?: StoredRecord | undefined
  key?: unknown
}

const readAndPlan = async (db: Connection, save: Save, lock?: { lists: readonly List[] }) => {
  const { c, layout, wanted, submit, premises, lists } = save
  const stored =
    wanted === undefined ? undefined : await readRecord(db, layout, wanted, { lists, lock })
  if (wanted !== undefined && !stored) throw editConflict()
  if (stored && hasChangedSinceLoad(c, layout, stored, premises)) throw editConflict()
  return { stored, writes: await planSave(layout, submit, stored, lookupsOf(db, layout)) }
}

/** The record's row is locked before anything is read, so saves of one record take turns. */
const saveInTransaction = (db: Connection, save: Save): Promise<Outcome> => {
  const { layout, wanted, lists, premises, progress } = save
  // In a transaction that began earlier, MariaDB shows the present only to a read that locks.
  const lock = { lists: lists.filter(({ name }) => db.isTransaction || premises.includes(name)) }
  const attempt = (together: boolean) =>
    atomically(db, async (transaction) => {
      progress.suspects = []
      if (wanted !== undefined) await takeWriteLock(transaction, layout)
      const { stored, writes } = await readAndPlan(transaction, save, lock)
      const groups = together ? grouped(db, writes) : oneByOne(writes)
      return { stored, key: await runInTurn(transaction, layout, groups, progress) }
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
  const { layout, wanted, lists, premises, progress } = save
  const state = wanted === undefined ? undefined : stateSql(layout, wanted, lists, premises)
  for (let attempt = 0; attempt < BATCH_ATTEMPTS; attempt++) {
    const before = state && (await select(db, { columns: { state } }))[0]?.state
    const { stored, writes } = await readAndPlan(db, save)
    if (writes.length === 0) return { stored }
    const result = await runBatch(db, layout, writes, state && sql`${state} = ${before}`, progress)
    if (result !== 'outdated') return { stored, key: result.key }
  }
  throw editConflict()
}

/** Made before the transaction, since `newKey` may itself need the only connection. */
const keysForRows = async ({ children = {} }: UntypedRecord, changes: Changes, c: Context) => {
  const keys = new Map<string, unknown[]>()
  for (const [name, { key, newKey }] of Object.entries(children)) {
    const change = changes.get(name)
    if (!change || !key || !newKey) continue
    const made: unknown[] = []
    for (const entry of entriesOf(change)) {
      if (keyOf(entry, key) == null) made.push(await newKey(c))
    }
    keys.set(name, made)
  }
  return keys
}

/** Gives the record's key, or throws `Refused`. */
const write = async (
  config: UntypedRecord,
  wanted: string | undefined,
  data: Row,
  c: Context,
): Promise<unknown> => {
  const db = await config.connect(c)
  const describe = (freshness: Freshness) => layoutOf(db, config, freshness, c)
  const targetAt = (key: string): Target => ({
    id: recordId(db, config, key),
    async read() {
      const { layout, record } = await readAnyhow(db, describe, key, true)
      if (!record) throw editConflict()
      return valuesOf(layout, record)
    },
  })
  const changeSet = await changesIn(data, c, wanted === undefined ? undefined : targetAt(wanted))
  const { changes } = changeSet
  const submit: Submit = {
    data,
    changes,
    newKey: undefined,
    newKeys: await keysForRows(config, changes, c),
  }

  const isUntouched = [...changes.keys()].every(
    (name) => name === config.key || name === config.version,
  )
  if (wanted !== undefined && isUntouched) {
    const { layout, record } = await readAnyhow(db, describe, wanted, false)
    if (!record) throw editConflict()
    // There is nothing to write, but the version and the key are still checked.
    await planSave(layout, submit, record, lookupsOf(db, layout))
    return record.row[config.key]
  }

  const layout = await describe('request')
  if (wanted === undefined) {
    const given = layout.scope[config.key] ?? data[config.key] ?? (await config.newKey?.(c))
    submit.newKey = given ?? (db.batch ? await defaultKey(db, layout) : undefined)
  }
  const premises = premisesOf(changeSet, layout)
  const lists = layout.lists.filter(({ name }) => changes.has(name) || premises.includes(name))
  const save: Save = { c, layout, wanted, submit, premises, lists, progress: { suspects: [] } }
  try {
    const { stored, key } = await (isBatching(db)
      ? saveInBatch(db, save)
      : saveInTransaction(db, save))
    if (!stored) return layout.table.column(config.key).isGenerated ? key : (submit.newKey ?? key)
    forgetLoad(c, layout, stored)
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
