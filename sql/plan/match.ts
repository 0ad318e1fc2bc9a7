// Which stored row each entry of a list is. Keys are matched here, so that one from the request
// never reaches SQL.
import type { Context } from 'hono'
import {
  type Answer,
  type Change,
  type Changes,
  changesTo,
  rowsFor,
  withoutCarried,
} from '../../form/records/changes.ts'
import { toArray } from '../../utils/collections.ts'
import { same } from '../../utils/same.ts'
import { because, Refused } from '../refusal.ts'
import type { ColumnType, Row } from '../table.ts'
import { encode, entryAsTyped } from '../values/encode.ts'
import { canonicalNumber } from '../values/numbers.ts'

/** One of the values in the list that the saver was given. */
export interface Entry {
  value: unknown
  /** Its place in that list, by which an error names it. */
  index: number
  answer: Answer | undefined
}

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
  /** The stored rows are to be in the order of the slots. */
  isReordered: boolean
}

const NOTHING: Changes = new Map()

const entriesOf = ({ value, answer }: Change, key?: string): Entry[] => {
  const values = toArray(value)
  const answers = answer ? rowsFor(answer, values, key) : []
  return values.map((value, index) => ({ value, index, answer: answers[index] }))
}

/**
 * Where the form was drawn with only some of the stored entries, or in another order, the rest stay
 * and so does the order. `identityOf` tells entries apart.
 */
const againstDrawn = (change: Change, identityOf: (entry: unknown) => string) => {
  const stored = change.answer?.stored
  if (stored === undefined) return { wasDrawn: () => true, isReordered: true }
  const [drawn = [], given = []] = [stored, change.value].map((list) =>
    toArray(list).map(identityOf),
  )
  const [inDrawn, inGiven] = [new Set(drawn), new Set(given)]
  return {
    wasDrawn: (entry: unknown) => inDrawn.has(identityOf(entry)),
    isReordered: !same(
      drawn.filter((identity) => inGiven.has(identity)),
      given.filter((identity) => inDrawn.has(identity)),
    ),
  }
}

/** For `field.rows` over a table with a key of its own. */
export const matchRows = (
  { name, identity: key }: { name: string; identity: string },
  change: Change,
  rows: readonly Row[],
  c: Context,
): Matching => {
  const keyOf = (row: unknown) => String(Object(row)[key])
  const unclaimed = new Map(rows.map((row) => [keyOf(row), row]))
  const slots = entriesOf(change, key).map((entry): Slot => {
    const values: Row = Object(entry.value)
    const row = values[key] == null ? undefined : unclaimed.get(keyOf(values))
    if (values[key] != null && !unclaimed.delete(keyOf(values))) {
      throw new Refused({ [`${name}.${entry.index}.${key}`]: because('unknownKey') })
    }
    const groups = toArray(entry.answer)
    return { row, changes: changesTo(row, withoutCarried(groups, values), groups, c), entry }
  })
  const { wasDrawn, isReordered } = againstDrawn(change, keyOf)
  return { slots, removed: new Set([...unclaimed.values()].filter(wasDrawn)), isReordered }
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

  const { typedAs, timeZone } = change
  const present = new Set(stored)
  const slots = entriesOf(change).flatMap((entry): Slot[] => {
    const value = entryAsTyped(entry.value, change)
    const row = claim(value)
    if (row) return [{ row, changes: NOTHING, entry }]
    if (isSet && present.has(identity(value))) return []
    present.add(identity(value))
    return [{ changes: new Map([[column, { value, typedAs, timeZone }]]), entry }]
  })
  const { wasDrawn, isReordered } = againstDrawn(change, identity)
  const wanted = new Set(toArray(change.value).map(identity))
  // A set that was given whole keeps the repeats of a value that it still has.
  const keepsRepeats = isSet && !change.answer?.rows
  const isRemoved = (row: Row, place: number) =>
    unclaimed[place] !== undefined &&
    wasDrawn(row[column]) &&
    !(keepsRepeats && wanted.has(stored[place] as string))
  return { slots, removed: new Set(rows.filter(isRemoved)), isReordered }
}
