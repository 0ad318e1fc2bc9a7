import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { noteLoaded } from '../../form/records/loaded.ts'
import { upcomingIn } from '../../form/records/upcoming.ts'
import { snapshot } from '../../utils/same.ts'
import { isMalformedValue } from '../driver-errors.ts'
import type { List } from '../plan/list.ts'
import type { Layout, StoredRecord } from '../plan/record.ts'
import { paramsOf } from '../plan/write.ts'
import type { Connect, Connection } from '../query/query.ts'
import { allOf, anyOf, type Sql } from '../query/sql.ts'
import { scopeOf } from '../scope.ts'
import type { Row, Table } from '../table.ts'
import { toInteger } from '../values/numbers.ts'
import { aheadsFor, readAhead } from './ahead.ts'
import { type Child, listOf, readList } from './children.ts'
import { describeTables, type Freshness } from './tables.ts'
import type { RecordOptions } from './types.ts'
import { holding, readRows } from './values.ts'

/** A record's options, once an adapter has turned its tables and columns into names. */
export interface UntypedRecord extends RecordOptions<Row> {
  connect: Connect
  table: string
  key: string
  version?: string | undefined
  children?: Readonly<Record<string, Child>> | undefined
}

export const notFound = () => new HTTPException(404, { message: 'Not found' })

export const tablesOf = ({ table, children = {} }: UntypedRecord): string[] => [
  table,
  ...Object.values(children).map((child) => child.table),
]

export const layoutOf = async (
  db: Connection,
  config: UntypedRecord,
  freshness: Freshness,
  c: Context,
): Promise<Layout> => {
  const { key, version, children = {} } = config
  const scope = await scopeOf(config.scope, c)
  const [table, ...others] = await describeTables(db, tablesOf(config), freshness, c)
  const lists = await Promise.all(
    Object.entries(children).map(([name, child], at) =>
      listOf(name, child, others[at] as Table, c),
    ),
  )
  return { table: table as Table, key, version, scope, lists }
}

/** A SQLite column with no type never takes '1' for 1. */
export const spellingsOf = ({ table, key }: Layout, wanted: string) => {
  const isUntyped = table.dialect === 'sqlite' && table.column(key).kind === 'other'
  return [wanted, ...(isUntyped ? [toInteger(wanted) ?? wanted] : [])]
}

/** The row with this key from a URL, if it is within the scope. */
export const isWanted = (layout: Layout, wanted: string): Sql => {
  const { table, key, scope } = layout
  const keys = spellingsOf(layout, wanted).flatMap((value) => {
    try {
      return holding(table, paramsOf(table, { [key]: value }))
    } catch {
      // The author's own type cannot read it, so no row has it.
      return []
    }
  })
  return allOf([anyOf(keys), holding(table, paramsOf(table, scope))])
}

interface Reading {
  lists: readonly List[]
  /** Whether to lock the record's row, and which lists' rows. */
  lock?: { lists: readonly List[] }
}

/** The record whose key is exactly `wanted`. `1abc` and `01` are not 1 on any database. */
export const readRecord = async (
  db: Connection,
  layout: Layout,
  wanted: string,
  { lists, lock }: Reading,
): Promise<StoredRecord | undefined> => {
  const { table, key } = layout
  const selection = { where: isWanted(layout, wanted), lock: lock !== undefined }
  const found = await readRows(db, table, selection).catch((error) => {
    if (isMalformedValue(error)) return []
    throw error
  })
  const row = found.find((row) => String(row[key]) === wanted)
  if (!row) return undefined
  const rows = new Map<string, Row[]>()
  for (const list of lists) {
    rows.set(list.name, await readList(db, list, row[key], lock?.lists.includes(list)))
  }
  return { row, lists: rows }
}

const describes = (table: Table, row: Row | undefined) =>
  Object.keys(row ?? {}).every((name) => !table.column(name).isUnknown)

/**
 * Reads a record by the description that is at hand. After a migration that one fails or misses a
 * column, and a new one is taken.
 */
export const readAnyhow = async (
  db: Connection,
  describe: (freshness: Freshness) => Promise<Layout>,
  wanted: string,
  withLists: boolean,
) => {
  const read = async (freshness: Freshness) => {
    const layout = await describe(freshness)
    const record = await readRecord(db, layout, wanted, { lists: withLists ? layout.lists : [] })
    return { layout, record }
  }
  // In a transaction of PostgreSQL's, nothing can follow a failure.
  if (db.isTransaction) return read('request')
  const first = await read('recent').catch(() => undefined)
  const isSound =
    first &&
    describes(first.layout.table, first.record?.row) &&
    first.layout.lists.every(({ name, table }) =>
      describes(table, first.record?.lists.get(name)?.[0]),
    )
  return isSound ? first : read('now')
}

export const recordId = (db: Connection, { table }: UntypedRecord, key: string): string =>
  JSON.stringify([db.placeOf(table), key])

/** A record as a form takes it: its row, with each list under its name. */
export const valuesOf = ({ version, lists }: Layout, record: StoredRecord): Row => {
  const values = { ...record.row }
  // As text, which is what a hidden field holds.
  if (version) values[version] = `${values[version] ?? ''}`
  for (const { name, identity, isPlain } of lists.filter(({ name }) => record.lists.has(name))) {
    values[name] = record.lists.get(name)?.map((row) => (isPlain ? row[identity] : row))
  }
  return values
}

/** In an import the first record is read alone, which tests the layout, and the rest together. */
const readToLoad = async (db: Connection, config: UntypedRecord, wanted: string, c: Context) => {
  const describe = (freshness: Freshness) => layoutOf(db, config, freshness, c)
  const readAlone = () => readAnyhow(db, describe, wanted, true)
  const upcoming = upcomingIn(c)
  if (!upcoming?.keys.has(wanted)) return readAlone()
  const ahead = aheadsFor(upcoming).get(config)
  if (!ahead) {
    const first = await readAlone()
    aheadsFor(upcoming).set(config, { layout: first.layout })
    return first
  }
  const { layout } = ahead
  const readRest = async () => {
    const keys = [...upcoming.keys].flatMap((key) => spellingsOf(layout, key))
    const records = await readAhead(db, layout, keys)
    for (const record of records?.values() ?? []) upcoming.found.push(valuesOf(layout, record))
    return records
  }
  ahead.records ??= readRest()
  const records = await ahead.records
  return records ? { layout, record: records.get(wanted) } : readAlone()
}

export const loadRecord = async (
  config: UntypedRecord,
  wanted: string | undefined,
  c: Context,
): Promise<Row> => {
  const unordered = Object.entries(config.children ?? {}).flatMap(([name, { position }]) =>
    position ? [] : name,
  )
  const note = (id: string, values: Row) =>
    noteLoaded(c, id, { values: snapshot(values) as Row, unordered, written: new Map() })
  if (wanted === undefined) {
    // A missing tenant fails here, before anyone has filled in the form.
    await scopeOf(config.scope, c)
    note(JSON.stringify([config.table]), {})
    return {}
  }
  const db = await config.connect(c)
  const { layout, record } = await readToLoad(db, config, wanted, c)
  if (!record) throw notFound()
  const values = valuesOf(layout, record)
  note(recordId(db, config, wanted), values)
  return values
}
