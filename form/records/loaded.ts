// Apps also fill `initial` from the URL, so it takes more than being there for a value to be stored.
import type { Context } from 'hono'
import { isValues, type Values } from '../../utils/same.ts'
import type { FieldState } from '../resolver/field-state.ts'

/** A form is drawn from a few records, whereas an import loads thousands, one after another. */
const REMEMBERED = 16

export interface Loaded {
  /** The same for every load of one record. */
  id: string
  values: Values
}

const loaded = new WeakMap<Context, Loaded[]>()

export const loadedIn = (c: Context): readonly Loaded[] => loaded.get(c) ?? []

/** Vouches that this record, with its lists and rows, was read from storage in this request. */
export const noteStored = (c: Context, { id, values }: Loaded): void => {
  loaded.set(c, [{ id, values: { ...values } }, ...loadedIn(c)].slice(0, REMEMBERED))
}

/** Whether `value` stands under `key` anywhere in `within`, which itself stands under `at`. */
const holds = (within: unknown, at: string, key: string, value: unknown): boolean => {
  if (Array.isArray(within)) return within.some((item) => holds(item, at, key, value))
  if (!isValues(within)) return at === key && `${within}` === `${value}`
  return Object.entries(within).some(([name, item]) => holds(item, name, key, value))
}

/** The route, or a loader, has vouched for this field's initial value. */
export const isStored = (field: FieldState): boolean => {
  const { container, run, c, initial } = field
  if (run.stored) return true
  if (container?.node.kind.join) return isStored(container)
  const named = container?.node.item ? container : field
  const key = named.options.storeAs || named.key
  return loadedIn(c).some(({ values }) => holds(values, '', key, initial))
}
