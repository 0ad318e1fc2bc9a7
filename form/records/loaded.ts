// The records that a request has loaded. A form asks which of its values are stored, and a saver
// what the form judged.

import type { Context } from 'hono'
import { isValues, same, type Values } from '../../utils/same.ts'
import { slot } from '../../utils/slot.ts'
import { dataKeyOf } from '../definition/plan.ts'
import type { FieldState } from '../resolver/field-state.ts'

export interface Loaded {
  /** A copy of what `load` gave, which is empty for a new record. */
  values: Values
  /** The names of its lists whose order is not stored. */
  unordered: readonly string[]
  /** What this request has saved to it since, by key. */
  written: Map<string, unknown>
}

const byRequest = slot<Context, Map<string, Loaded>>()
const NONE: ReadonlyMap<string, Loaded> = new Map()

/** By an id that is the same for every load of one record. */
export const loadedIn = (c: Context): ReadonlyMap<string, Loaded> => byRequest.get(c) ?? NONE

/** The first load of a record is the one that the form is judged against. */
export const noteLoaded = (c: Context, id: string, loaded: Loaded): void => {
  const records = byRequest.get(c) ?? new Map()
  if (!records.has(id)) byRequest.set(c, records.set(id, loaded))
}

/** Call it before loading the records afresh. */
export const forgetLoaded = (c: Context): void => byRequest.set(c, undefined)

/** Whether `value` stands under `key` anywhere in `within`, which itself stands under `at`. */
const holds = (within: unknown, at: string, key: string, value: unknown): boolean => {
  if (at === key && same(within, value)) return true
  if (Array.isArray(within)) return within.some((item) => holds(item, at, key, value))
  if (!isValues(within)) return at === key && `${within}` === `${value}`
  return Object.entries(within).some(([name, item]) => holds(item, name, key, value))
}

/** The key that a field's value stands under. A row or a menu of a date goes by its container's. */
const storedKeyOf = ({ node, container }: FieldState): string =>
  container && (container.node.item || container.node.kind.join)
    ? storedKeyOf(container)
    : (dataKeyOf(node) ?? node.key)

/** The route, or a loader, has vouched for this field's initial value. */
export const isStored = (field: FieldState): boolean => {
  const { container, run, c, initial } = field
  if (run.stored) return true
  if (container?.node.kind.join) return isStored(container)
  const key = storedKeyOf(field)
  return [...loadedIn(c).values()].some(({ values }) => holds(values, '', key, initial))
}

/**
 * Apps also fill `initial` from the URL, as in `?body=Hello`. Such a value is anybody's input, and
 * must not pass unread for a stored one. `?id=7` only names a record, which may well hold a 7.
 */
export const isFromUrl = (field: FieldState, value: unknown): boolean => {
  const { query } = field.run
  if (!query || typeof value === 'object') return false
  const isSource = ([name, text]: [string, string]) =>
    /\W/.test(text) ? `${value}`.includes(text) : name !== 'id' && `${value}` === text
  return [...new URLSearchParams(query)].some(isSource) && !isStored(field)
}

/** Whether the order of a list's rows is saved. A child table needs a column for it. */
export const keepsOrder = (rows: FieldState): boolean =>
  ![...loadedIn(rows.c).values()].some(({ unordered }) => unordered.includes(storedKeyOf(rows)))
