// A form's value as a column's own type.

import { typedClock, utcClock, withOffset } from '../../fields/date/zone.ts'
import { Problem } from '../../form/messages/translate.ts'
import type { Spelling } from '../../form/records/changes.ts'
import { toArray } from '../../utils/collections.ts'
import { isValues } from '../../utils/same.ts'
import { Sql } from '../query/sql.ts'
import { because } from '../refusal.ts'
import type { Column, ColumnType } from '../table.ts'
import { withStoredDigits, writeJson } from './json.ts'
import { checkNumber, exactly, toInteger } from './numbers.ts'
import {
  atOffset,
  durationAsClock,
  inFormatOf,
  isClock,
  isDuration,
  onDayOf,
  readMoment,
  writeMoment,
} from './times.ts'

/** A value to bind. A whole number is a `bigint`, and an instant is ISO text that ends in `Z`. */
export type Param = string | number | bigint | Uint8Array | Date | Sql | null

export interface Setting extends Spelling {
  /** The value that is overwritten. */
  replaced?: unknown
  /** A value of this column, whose notation is to be followed. */
  model?: unknown
}

/** Text, and anything in SQLite, has only the notation that its other values show. */
const isFreeText = ({ kind, dialect }: ColumnType) =>
  kind === 'text' || (dialect === 'sqlite' && kind !== 'json')

/** Whether `Setting.model` has a bearing on how this value is written. */
export const followsModel = (type: ColumnType, value: unknown): boolean => {
  if (type.isArray || type.codec?.store) return false
  if (typeof value === 'boolean') return type.kind === 'text'
  return isFreeText(type) && (value instanceof Date || isDuration(value) || !!readMoment(value))
}

const BOOLEANS = ['0 1', 'N Y', 'n y', 'F T', 'f t']
  .concat(['no yes', 'No Yes', 'NO YES', 'false true', 'False True', 'FALSE TRUE', 'off on'])
  .map((pair) => pair.split(' '))

const fromBoolean = (type: ColumnType, value: boolean, { model }: Setting): Param => {
  const sample = type.labels?.[0] ?? (typeof model === 'string' ? model.trim() : '')
  const words = BOOLEANS.find((pair) => pair.includes(sample))
  return words?.[Number(value)] ?? fromNumber(type, Number(value))
}

const isNumeric = ({ kind }: ColumnType) => ['integer', 'decimal', 'float'].includes(kind)

const fromNumber = (type: ColumnType, value: number | bigint): Param => {
  // MariaDB would take a number for a place among an enum's labels.
  if (type.kind === 'text' || type.labels) return `${value}`
  if (type.kind !== 'bit' || type.dialect !== 'postgres') return exactly(type, value)
  return value.toString(2).padStart(type.length ?? 0, '0')
}

const fromText = (type: ColumnType, text: string, setting: Setting): Param => {
  const { kind, dialect } = type
  const { timeZone } = setting
  const model = setting.typedAs === 'text' ? undefined : setting.model
  if (isDuration(text) && (kind === 'time' || (isFreeText(type) && isClock(model)))) {
    return durationAsClock(text) ?? text
  }
  const typed = readMoment(text)
  if (typed) {
    const replaced = readMoment(setting.replaced)
    const moment = onDayOf(typed, replaced, timeZone)
    if (kind === 'instant') return writeMoment(atOffset(moment, 'Z', timeZone, replaced) ?? moment)
    const format = isFreeText(type) ? readMoment(model) : undefined
    if (format) return writeMoment(inFormatOf(moment, format, timeZone, replaced))
    // PostgreSQL would ignore an offset, and MariaDB refuse it.
    if (kind === 'dateTime') return writeMoment({ ...moment, offset: '' })
    // A time with a zone keeps its offset.
    if (kind === 'time' && !typed.offset) return text + (replaced?.offset ?? '')
  }
  if (kind === 'binary' && dialect === 'postgres') return new TextEncoder().encode(text)
  if (kind === 'bit' && dialect === 'mysql') return toInteger(text) ?? text
  return kind === 'integer' || (kind === 'decimal' && dialect === 'sqlite')
    ? exactly(type, text)
    : text
}

const fromDate = (type: ColumnType, date: Date, setting: Setting): Param => {
  const { kind, dialect } = type
  // These are the clocks that the drivers themselves go by.
  if (kind !== 'instant' && dialect === 'mysql') return date
  if (kind !== 'date' && kind !== 'dateTime') return fromText(type, date.toISOString(), setting)
  const local = +date - date.getTimezoneOffset() * 60_000
  return `${utcClock(local)}${date.toISOString().slice(-'.000Z'.length, -1)}`
}

const isJson = (text: string): boolean => {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}

/** Text that is JSON, or tries to be, is taken as such, so that a program may `stringify` it first. */
export const isMeantAsJson = (value: unknown): value is string =>
  typeof value === 'string' && (/^\s*[[{]/.test(value) || isJson(value))

export const toHex = (bytes: Uint8Array): string =>
  bytes.reduce((hex, byte) => hex + byte.toString(16).padStart(2, '0'), '')

/** A value as PostgreSQL reads it from text. */
export const toPostgresText = (param: NonNullable<Param>): string =>
  param instanceof Uint8Array ? `\\x${toHex(param)}` : `${param}`

const elementOf = (type: ColumnType): ColumnType => ({ ...type, isArray: false })

const arrayLiteral = (type: ColumnType, items: readonly unknown[], setting: Setting): string => {
  const literals = items.map((item) => {
    if (Array.isArray(item) && type.kind !== 'json') return arrayLiteral(type, item, setting)
    const param = encode(elementOf(type), item, setting)
    return param === null ? 'NULL' : `"${toPostgresText(param).replace(/["\\]/g, '\\$&')}"`
  })
  return `{${literals.join()}}`
}

const toBytes = (type: ColumnType, value: unknown): Uint8Array | undefined => {
  if (value instanceof Uint8Array) return value
  if (value instanceof ArrayBuffer) return new Uint8Array(value)
  if (ArrayBuffer.isView(value))
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  const isByte = (item: unknown) => typeof item === 'number' && item === (item & 255)
  const isBytes = type.kind === 'binary' && Array.isArray(value) && value.every(isByte)
  return isBytes ? Uint8Array.from(value) : undefined
}

const withoutCodec = <Type extends ColumnType>(type: Type): Type => ({ ...type, codec: undefined })

/** Without a setting it gives back a loaded value as it is stored, to find its row by. */
export const encode = (type: ColumnType, value: unknown, setting: Setting = {}): Param => {
  if (value == null) return null
  if (value instanceof Sql) return value
  if (type.codec?.store) return encode(withoutCodec(type), type.codec.store(value, setting))
  if (type.isArray) {
    return Array.isArray(value)
      ? arrayLiteral(type, value, { timeZone: setting.timeZone })
      : `${value}`
  }
  const bytes = toBytes(type, value)
  if (bytes) return bytes
  const isStructured = Array.isArray(value) || isValues(value)
  if (isStructured) return withStoredDigits(writeJson(value), setting.replaced)
  if (type.kind === 'json') return isMeantAsJson(value) ? value : writeJson(value)
  if (typeof value === 'boolean') return fromBoolean(type, value, setting)
  if (typeof value === 'number' || typeof value === 'bigint') return fromNumber(type, value)
  if (value instanceof Date) return fromDate(type, value, setting)
  // An object of a class, such as a decimal or pg's interval, says how it is written.
  const { toPostgres } = value as { toPostgres?: () => unknown }
  return fromText(type, String(toPostgres?.call(value) ?? value), setting)
}

/** What a database would cut or round in silence, or refuse without naming the column. */
const checkValue = (type: ColumnType, value: unknown, setting: Setting): Problem | undefined => {
  if (type.isArray) {
    const items: unknown[] = Array.isArray(value) ? value.flat(Infinity) : []
    return items.map((item) => checkValue(elementOf(type), item, setting)).find(Boolean)
  }
  if (isNumeric(type)) {
    const problem = checkNumber(type, value)
    // What the program worked out is left to be rounded, since nobody could correct it.
    return setting.typedAs || problem?.code === 'outOfRange' ? problem : undefined
  }
  if (type.kind === 'json') {
    return isMeantAsJson(value) && !isJson(value) ? because('notAccepted') : undefined
  }
  if (type.kind === 'time' && type.dialect !== 'sqlite' && isDuration(value)) {
    return durationAsClock(value) ? undefined : because('outOfRange')
  }
  if (type.kind === 'instant' && type.dialect === 'mysql') {
    // MariaDB converts a year that it does not have to NULL.
    return /^(0000|\d{5})-/.test(`${encode(type, value, setting)}`)
      ? because('outOfRange')
      : undefined
  }
  if (type.labels) {
    // MariaDB would take digits that are no label for a place among the labels.
    const label = `${encode(type, value, setting)}`
    return /^\d+$/.test(label) && !type.labels.includes(label) ? because('notAccepted') : undefined
  }
  if (type.kind !== 'text' || type.length === undefined || type.dialect === 'sqlite')
    return undefined
  const param = encode(type, value, setting)
  return typeof param === 'string' && [...param].length > type.length
    ? because('tooLong')
    : undefined
}

/** A list for a `varchar(20)` is more likely a mistake than JSON. */
const holdsLists = (column: Column, value: unknown): boolean => {
  const { kind, dialect } = column
  if (column.isArray || kind === 'json' || toBytes(column, value)) return true
  if (kind === 'text') return column.length === undefined
  return kind === 'other' && dialect === 'sqlite' && !column.isUnknown
}

/**
 * A field with a zone adds its offset to the typed clock. The clock is what gets written, in the
 * column's own notation, and the offset only tells which of two repeated hours is meant.
 */
const clockTyped = (value: unknown, { timeZone, typedAs }: Setting) =>
  timeZone && typedAs === 'value' && typeof value === 'string'
    ? typedClock(value, timeZone)
    : undefined

/** An entry of a list has no `replaced` to tell the hour by, so in the second it keeps its offset. */
export const entryAsTyped = (value: unknown, setting: Setting): unknown => {
  const clock = clockTyped(value, setting)
  return clock && withOffset(clock, setting.timeZone as string) === value ? clock : value
}

const asTyped = (value: unknown, setting: Setting): [unknown, Setting] => {
  if (Array.isArray(value) && setting.timeZone) {
    const stored = new Set(toArray(setting.replaced))
    return [value.map((item) => (stored.has(item) ? item : entryAsTyped(item, setting))), setting]
  }
  const clock = clockTyped(value, setting)
  return clock ? [clock, { ...setting, replaced: value }] : [value, setting]
}

/** The value to write, or why the column cannot hold it as it was typed. */
export const encodeExactly = (
  column: Column,
  given: unknown,
  givenSetting: Setting,
): Param | Problem => {
  const [value, setting] = asTyped(given, givenSetting)
  if (column.codec?.store && value != null) {
    const stored = column.codec.store(value, setting)
    if (stored instanceof Problem) return stored
    const { typedAs, replaced } = setting
    return encodeExactly(withoutCodec(column), stored, { typedAs, replaced })
  }
  if ((Array.isArray(value) || isValues(value)) && !holdsLists(column, value)) {
    throw new Error(
      `"${column.name}" is a list or a group, which its column cannot hold. Name it in \`children\`, or convert it before saving`,
    )
  }
  return checkValue(column, value, setting) ?? encode(column, value, setting)
}
