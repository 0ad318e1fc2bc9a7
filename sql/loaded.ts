// What this request's `load` saw, so that a save can tell what has changed since.
import type { Context } from 'hono'
import type { ChangeSet } from '../form/edits/change.ts'
import { isValues } from '../utils/same.ts'
import type { Layout, StoredRecord } from './plan/record.ts'
import type { Row } from './table.ts'

export const checksum = (bytes: Uint8Array) =>
  bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 16_777_619), bytes.length)

/** Text, because the program may alter what `load` gave it. */
const printOf = (value: unknown): string =>
  JSON.stringify(value instanceof Uint8Array ? checksum(value) : value, (_, item) =>
    typeof item === 'bigint' ? `${item}` : item,
  )

const printIn = ({ row, lists }: StoredRecord, name: string): string => {
  const printRow = (child: Row) => Object.values(child).map(printOf).join()
  return lists.get(name)?.map(printRow).join('\n') ?? printOf(row[name])
}

const loads = new WeakMap<Context, Map<string, Map<string, string>>>()

const idOf = ({ table, key }: Layout, { row }: StoredRecord) =>
  JSON.stringify([table.place, String(row[key])])

/** The first load is the one that the form was judged against. */
export const rememberLoad = (c: Context, layout: Layout, record: StoredRecord): void => {
  const records = loads.get(c) ?? new Map()
  loads.set(c, records)
  if (records.has(idOf(layout, record))) return
  const names = [...Object.keys(record.row), ...record.lists.keys()]
  records.set(idOf(layout, record), new Map(names.map((name) => [name, printIn(record, name)])))
}

/** After a save, what differs from the load is this request's own doing. */
export const forgetLoad = (c: Context, layout: Layout, record: StoredRecord): void =>
  void loads.get(c)?.delete(idOf(layout, record))

export const hasChangedSinceLoad = (
  c: Context,
  layout: Layout,
  record: StoredRecord,
  names: readonly string[],
): boolean => {
  const prints = loads.get(c)?.get(idOf(layout, record))
  return names.some((name) => prints?.has(name) && prints.get(name) !== printIn(record, name))
}

/**
 * The columns and lists that must still be as they were loaded: those that were judged with a
 * changed one, and any column whose new list or group was merged from the loaded one.
 */
export const premisesOf = ({ changes, reliesOn }: ChangeSet, { lists }: Layout): string[] => {
  const merged = [...changes].filter(
    ([name, { list, value }]) =>
      (list || isValues(value)) && !lists.some((child) => child.name === name),
  )
  return [...reliesOn, ...merged.map(([name]) => name)]
}
