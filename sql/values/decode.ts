// A column's value as a form reads it. Where drivers disagree or lose something, the database is
// asked for the column's text as well.
import { type Column, quoteName } from '../table.ts'
import { durationOf } from './times.ts'
import { asUtc, writeOffset } from './zone.ts'

const INTERVAL_UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second']

const isDated = ({ kind }: Column) => kind === 'date' || kind === 'dateTime' || kind === 'instant'

/** SQL for the column's digits. */
export const digitsSql = ({ dialect, name }: Column): string =>
  `cast(${quoteName(dialect, name)} as ${dialect === 'mysql' ? 'char' : 'text'})`

/** SQLite's SQL for a column's value, or for its digits if it is an integer that no float can hold. */
export const exactSql = (name: string): string => {
  const [column, max] = [quoteName('sqlite', name), Number.MAX_SAFE_INTEGER]
  const isUnsafe = `typeof(${column}) = 'integer' and ${column} not between -${max} and ${max}`
  return `case when ${isUnsafe} then cast(${column} as text) else ${column} end`
}

/** SQL for the column's text, if it is always needed. */
export const textSql = (column: Column): string | undefined => {
  const { dialect, kind } = column
  const name = quoteName(dialect, column.name)
  if (dialect === 'postgres') {
    if (column.isArray || isDated(column)) return `to_json(${name}) #>> '{}'`
    const amounts = INTERVAL_UNITS.map((unit) => `extract(${unit} from ${name})`)
    return kind === 'interval' ? amounts.join(` || ' ' || `) : undefined
  }
  if (dialect === 'sqlite') return undefined
  if (kind === 'instant') return `concat(${name}, '/', unix_timestamp(${name}))`
  return isDated(column) || kind === 'json' ? digitsSql(column) : undefined
}

/** The driver gave a float for an integer that none can hold. */
export const isRounded = ({ kind }: Column, value: unknown): boolean =>
  kind !== 'float' && Number.isInteger(value) && !Number.isSafeInteger(value)

/**
 * A list or an object still turns into the stored text where text is wanted, as in a textarea or
 * in a `fromStored: JSON.parse`.
 */
const parseJson = (text: unknown): unknown => {
  if (typeof text !== 'string') return text
  try {
    const value = JSON.parse(text)
    if (typeof value !== 'object' || !value || Object.hasOwn(value, 'toString')) return value
    return Object.defineProperty(value, 'toString', { value: () => text })
  } catch {
    // SQLite lets any text into a JSON column.
    return text
  }
}

/** MariaDB shows an instant on the session's clock, and only the epoch tells that clock's offset. */
const withOffset = (text: string): string => {
  const [clock = '', epoch] = text.replace(' ', 'T').split('/')
  const offset = Math.round(asUtc(clock) / 1000 - Number(epoch)) * 1000
  return Number.isNaN(offset) ? clock : clock + writeOffset(offset)
}

const decodeArray = (column: Column, value: unknown, text: unknown): unknown => {
  const isDriversJob = ['integer', 'decimal', 'binary', 'json'].includes(column.kind)
  if (isDriversJob && Array.isArray(value)) return value
  return typeof text === 'string' ? JSON.parse(text) : text
}

const decodeByType = (column: Column, value: unknown, text: unknown): unknown => {
  const { kind, dialect } = column
  if (value === null && text == null) return null
  if (column.isArray) return decodeArray(column, value, text)
  if (kind === 'json' && dialect !== 'postgres' && typeof (text ?? value) === 'string') {
    return parseJson(text ?? value)
  }
  if (typeof text === 'string') {
    if (kind === 'interval') return durationOf(text.split(' ').map(Number))
    if (kind === 'instant' && dialect === 'mysql') return withOffset(text)
    if (isDated(column)) return dialect === 'mysql' ? text.replace(' ', 'T') : text
    if (/^-?\d+$/.test(text)) return text
  }
  if (kind === 'bit' && column.length === 1) {
    return Number(value instanceof Uint8Array ? value[0] : value)
  }
  if (kind === 'time' && dialect === 'mysql') return `${value}`.replace(/\.0+$/, '')
  // D1 gives a blob as a list of numbers, and libsql as a bare buffer.
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  return kind === 'binary' && Array.isArray(value) ? Uint8Array.from(value) : value
}

/** `value` is the driver's, and `text` what `textSql` or `digitsSql` gave, if either was asked. */
export const decode = (column: Column, value: unknown, text: unknown): unknown => {
  const plain = decodeByType(column, value, text)
  return column.codec && plain !== null ? column.codec.load(value, plain) : plain
}
