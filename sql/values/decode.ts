// A column's value as a form reads it. Where drivers disagree or lose something, the database is
// asked for the column's text as well.

import { asUtc, writeOffset } from '../../fields/date/zone.ts'
import { type Column, quoteName } from '../table.ts'
import { parseJson } from './json.ts'
import { durationOf } from './times.ts'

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
    if (kind === 'json') return digitsSql(column)
    const amounts = INTERVAL_UNITS.map((unit) => `extract(${unit} from ${name})`)
    return kind === 'interval' ? amounts.join(` || ' ' || `) : undefined
  }
  if (dialect === 'sqlite') {
    // SQLite's binary JSON is a blob to a driver.
    return kind === 'json' ? `case typeof(${name}) when 'blob' then json(${name}) end` : undefined
  }
  if (kind === 'instant') return `concat(${name}, '/', unix_timestamp(${name}))`
  return isDated(column) || kind === 'json' ? digitsSql(column) : undefined
}

/** The driver gave a float for an integer that none can hold. */
export const isRounded = ({ kind }: Column, value: unknown): boolean =>
  kind !== 'float' && Number.isInteger(value) && !Number.isSafeInteger(value)

/** MariaDB shows an instant on the session's clock, and only the epoch tells that clock's offset. */
const withOffset = (text: string): string => {
  const [clock = '', epoch] = text.replace(' ', 'T').split('/')
  const offset = Math.round(asUtc(clock) / 1000 - Number(epoch)) * 1000
  return Number.isNaN(offset) ? clock : clock + writeOffset(offset)
}

const decodeArray = (column: Column, value: unknown, text: unknown): unknown => {
  const isDriversJob = ['integer', 'decimal', 'binary'].includes(column.kind)
  if (isDriversJob && Array.isArray(value)) return value
  return typeof text === 'string' ? JSON.parse(text) : text
}

const decodeByType = (column: Column, value: unknown, text: unknown): unknown => {
  const { kind, dialect } = column
  if (value === null && text == null) return null
  if (column.isArray) return decodeArray(column, value, text)
  const json = kind === 'json' && (text ?? value)
  // Not as a driver has parsed it, since Kysely's CamelCasePlugin renames the keys in that.
  if (typeof json === 'string') return parseJson(json)
  if (typeof text === 'string') {
    if (kind === 'interval') return durationOf(text.split(' ').map(Number))
    if (kind === 'instant' && dialect === 'mysql') return withOffset(text)
    if (isDated(column)) return dialect === 'mysql' ? text.replace(' ', 'T') : text
    if (/^-?\d+$/.test(text)) return text
  }
  if (kind === 'bit' && value instanceof Uint8Array) {
    const bits = value.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n)
    return Number.isSafeInteger(Number(bits)) ? Number(bits) : `${bits}`
  }
  if (kind === 'bit' && column.length === 1) return Number(value)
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
