import type { FieldState } from '../resolver/field-state.ts'

const withoutZeros = (digits: string) => digits.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '')

/** A day is given as midnight in UTC by some drivers, and as midnight on the server by others. */
const isSameTime = (date: Date, text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text)
    ? [text, `${text}T00:00`].some((spelling) => Date.parse(spelling) === +date)
    : /[-+]\d\d:\d\d$/.test(text) && Date.parse(text) === +date

/**
 * The value in `data` of a field that the person left alone. It is the stored one, in the field's
 * own type: a box that is stored as 1 gives `true`, and money that is stored as 1.5 gives `'1.50'`.
 * `reading` is what the field made of it, which may have lost spaces, markup or part of a time.
 */
export const typedAsStored = (field: FieldState, stored: unknown, reading: unknown): unknown => {
  if (stored === undefined) return reading
  if (stored === null)
    return field.blank || reading === false || field.options.required ? reading : null
  if (reading === null || field.options.fromStored) return stored
  if (stored instanceof Date && typeof reading === 'string') {
    return isSameTime(stored, reading) ? reading : stored.toISOString()
  }
  if (typeof stored !== typeof reading) return reading
  const isAmount = typeof stored === 'string' && field.node.kind.name === 'money'
  return isAmount && withoutZeros(stored) === withoutZeros(`${reading}`) ? reading : stored
}
