// Apps also fill `initial` from the URL, so it takes more than being there for a value to be stored.
import type { Context } from 'hono'
import type { FieldState } from '../resolver/field-state.ts'
import { isValues } from './same.ts'

/** A form is drawn from a few records, whereas an import loads thousands, one after another. */
const REMEMBERED = 16

const loaded = new WeakMap<Context, object[]>()

/** Vouches that this record, with its lists and rows, was read from storage in this request. */
export const noteStored = (c: Context, record: object): void => {
  loaded.set(c, [{ ...record }, ...(loaded.get(c) ?? [])].slice(0, REMEMBERED))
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
  return holds(loaded.get(c), '', key, initial)
}
