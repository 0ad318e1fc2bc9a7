// Values are compared by what they hold, since a saver is often given a copy of `data`.

export type Values = Readonly<Record<string, unknown>>

/** A plain object, as a group or a row gives. A `File` or a `Date` is none. */
export const isValues = (value: unknown): value is Values =>
  typeof value === 'object' &&
  value !== null &&
  [Object.prototype, null].includes(Object.getPrototypeOf(value))

export const same = (a: unknown, b: unknown): boolean => {
  if (a === b || Object.is(a, b)) return true
  if (a instanceof Uint8Array && b instanceof Uint8Array) {
    return a.length === b.length && a.every((byte, i) => byte === b[i])
  }
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, i) => same(item, b[i]))
  }
  if (isValues(a) && isValues(b)) {
    const keys = Object.keys(a)
    return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]))
  }
  return a instanceof Date && b instanceof Date && +a === +b
}

/** A copy that changes made to `value` in place will not reach. */
export const snapshot = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(snapshot)
  if (value instanceof Date) return new Date(value)
  if (!isValues(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, snapshot(item)]))
}

const printable = (_: string, item: unknown): unknown =>
  typeof item === 'bigint' ? `${item}` : item

/** JSON that also takes a bigint. */
export const printOf = (value: unknown): string => JSON.stringify(value, printable) ?? ''
