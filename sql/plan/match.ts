// Which stored row each entry of a list is. Keys are matched here, so that one from the request
// never reaches SQL.
import type { Change, Changes, Entry } from '../../form/edits/change.ts'
import { toArray } from '../../utils/collections.ts'
import { because, Refused } from '../refusal.ts'
import type { ColumnType, Row } from '../table.ts'
import { encode, entryAsTyped } from '../values/encode.ts'
import { canonicalNumber } from '../values/numbers.ts'

/** A row of the list as it is to be. */
export interface Slot {
  /** The stored row, unless it is new. */
  row?: Row | undefined
  changes: Changes
  entry?: Entry
}

export interface Matching {
  slots: Slot[]
  removed: Set<Row>
}

const NOTHING: Changes = new Map()

const everythingIn = (value: unknown): Changes =>
  new Map(
    Object.entries(value ?? {}).flatMap(([name, part]) =>
      part === undefined ? [] : [[name, { value: part }]],
    ),
  )

/** A list that was given whole is taken as all new. Its entries may yet prove to be stored. */
export const entriesOf = ({ list, value, timeZone }: Change): readonly Entry[] =>
  list?.entries ??
  toArray(value).map((item, index) => ({ state: 'added', value: item, timeZone, index }))

const keyIn = (row: unknown, key: string): unknown => Object(row)[key]

/** The key by which an entry claims a stored row. It has none if it is to be inserted. */
export const keyOf = (entry: Entry, key: string): unknown => {
  const own = keyIn(entry.value, key)
  return own === undefined ? keyIn(entry.stored, key) : own
}

/** For `field.rows` over a table with a key of its own. */
export const matchRows = (
  list: string,
  key: string,
  change: Change,
  rows: readonly Row[],
): Matching => {
  const unclaimed = new Map(rows.map((row) => [String(row[key]), row]))
  const entries = entriesOf(change)
  const slots = entries.flatMap((entry): Slot[] => {
    const { state, stored, value, parts, index } = entry
    const wanted = keyOf(entry, key)
    const whole = (state === 'added' && parts) || everythingIn(value)
    if (wanted == null) return [{ changes: whole, entry }]
    const row = unclaimed.get(String(wanted))
    unclaimed.delete(String(wanted))
    if (state === 'kept') return row ? [{ row, changes: NOTHING, entry }] : []
    if (!row) {
      const field = index === undefined ? list : `${list}.${index}.${key}`
      throw new Refused({ [field]: because('unknownKey') })
    }
    const isAsDrawn = String(keyIn(stored, key)) === String(wanted)
    return [{ row, changes: (isAsDrawn && parts) || whole, entry }]
  })
  if (!change.list) return { slots, removed: new Set(unclaimed.values()) }
  // An entry that now has another key, or none, has given up the row that it was.
  const given = [...change.list.removed, ...entries.map(({ stored }) => stored)]
  const removed = given.flatMap<Row>((row) => unclaimed.get(String(keyIn(row, key))) ?? [])
  return { slots, removed: new Set(removed) }
}

/** The same for a typed value and for the stored one that it stands for. */
const identityIn = (type: ColumnType, value: unknown): string => {
  const param = encode(type, value)
  const isNumber = ['integer', 'decimal', 'float'].includes(type.kind)
  return JSON.stringify(param === null ? null : (isNumber && canonicalNumber(param)) || `${param}`)
}

interface LinkTable {
  column: string
  type: ColumnType
  /** With no order to keep, a value is there or not, and is never added twice. */
  isSet: boolean
}

/** For plain values in a link table, where several rows may hold the same one. */
export const matchValues = (
  { column, type, isSet }: LinkTable,
  change: Change,
  rows: readonly Row[],
): Matching => {
  const identity = (value: unknown) => identityIn(type, value)
  const stored = rows.map((row) => identity(row[column]))
  const unclaimed: (string | undefined)[] = [...stored]
  let cursor = 0
  /** Prefers the next in order, so that equal values do not change places. */
  const claim = (value: unknown) => {
    const ahead = unclaimed.indexOf(identity(value), cursor)
    const place = ahead < 0 ? unclaimed.indexOf(identity(value)) : ahead
    if (place < 0) return undefined
    unclaimed[place] = undefined
    cursor = place + 1
    return rows[place]
  }

  const entries = entriesOf(change).map((entry) => ({
    ...entry,
    value: entryAsTyped(entry.value, entry),
  }))
  const kept = entries.map(({ state, stored }) => (state === 'kept' ? claim(stored) : undefined))
  const present = new Set(stored)
  cursor = 0
  const slots = entries.flatMap((entry, place): Slot[] => {
    // Another request may have added the same value meanwhile.
    const row = entry.state === 'kept' ? kept[place] : claim(entry.value)
    if (row) return [{ row, changes: NOTHING, entry }]
    if (entry.state === 'kept' || (isSet && present.has(identity(entry.value)))) return []
    present.add(identity(entry.value))
    return [{ changes: new Map([[column, entry]]), entry }]
  })

  const remaining = new Set(entries.map(({ value }) => identity(value)))
  if (!change.list) {
    const isRemoved = (value: string | undefined) => value && !(isSet && remaining.has(value))
    return { slots, removed: new Set(rows.filter((_, place) => isRemoved(unclaimed[place]))) }
  }
  const given = [
    ...change.list.removed,
    ...entries.flatMap(({ state, stored }) => (state === 'changed' ? [stored] : [])),
  ]
  const removed = new Set(given.flatMap<Row>((value) => claim(value) ?? []))
  // A value that is gone from the list is gone from every row.
  const gone = new Set(given.map(identity).filter((value) => !remaining.has(value)))
  for (const [place, row] of rows.entries()) if (gone.has(stored[place] as string)) removed.add(row)
  return { slots, removed }
}
