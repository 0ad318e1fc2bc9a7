// Reads the records that an import is about to load, in one query and one more for each list.
import type { Upcoming } from '../../form/records/upcoming.ts'
import type { Layout, StoredRecord } from '../plan/record.ts'
import { paramsOf } from '../plan/write.ts'
import type { Connection } from '../query/query.ts'
import { allOf } from '../query/sql.ts'
import type { Row, Table } from '../table.ts'
import { orderOf } from './children.ts'
import { holding, holdingAny, readRows } from './values.ts'

type Records = Map<string, StoredRecord>

const among = (table: Table, name: string, values: readonly unknown[], scope: Row) =>
  allOf([holdingAny(table, name, values), holding(table, paramsOf(table, scope))])

/** Nothing if a child spells its parent's key another way, which only the database can match. */
export const readRecords = async (
  db: Connection,
  { table, key, scope, lists }: Layout,
  wanted: readonly unknown[],
): Promise<Records | undefined> => {
  const rows = await readRows(db, table, { where: among(table, key, wanted, scope) })
  const noChildren = () => new Map<string, Row[]>(lists.map(({ name }) => [name, []]))
  const records = new Map(rows.map((row) => [`${row[key]}`, { row, lists: noChildren() }]))
  const keys = rows.map((row) => row[key])
  for (const list of rows.length > 0 ? lists : []) {
    const where = among(list.table, list.parent, keys, list.scope)
    for (const child of await readRows(db, list.table, { where, orderBy: orderOf(list) })) {
      const siblings = records.get(`${child[list.parent]}`)?.lists.get(list.name)
      if (!siblings) return undefined
      siblings.push(child)
    }
  }
  return records
}

/** Nothing if they cannot be read together, as when PostgreSQL refuses one key. Each is then read alone. */
export const readAhead = (db: Connection, layout: Layout, wanted: readonly unknown[]) =>
  readRecords(db, layout, wanted).catch(() => undefined)

/** What one record's loads have learnt about the keys that are to come. */
export interface Ahead {
  layout: Layout
  /** Set by the second load. A record that is made afresh for each row never has one. */
  records?: Promise<Records | undefined>
}

const byUpcoming = new WeakMap<Upcoming, WeakMap<object, Ahead>>()

export const aheadsFor = (upcoming: Upcoming): WeakMap<object, Ahead> => {
  const aheads = byUpcoming.get(upcoming) ?? new WeakMap()
  byUpcoming.set(upcoming, aheads)
  return aheads
}
