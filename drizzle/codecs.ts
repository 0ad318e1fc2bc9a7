// Drizzle's codecs, where they say more than a column's type does. Elsewhere the type decides, which
// keeps digits and microseconds that a `number` or a `Date` would lose.
import { type Column, is, SQL } from 'drizzle-orm'
import { asUtc } from '../fields/date/zone.ts'
import { Problem } from '../form/messages/translate.ts'
import { native } from '../sql/query/sql.ts'
import { because } from '../sql/refusal.ts'
import type { Codec } from '../sql/table.ts'
import { isMeantAsJson } from '../sql/values/encode.ts'
import { atOffset, onDayOf, readMoment, writeMoment } from '../sql/values/times.ts'
import { detailsOf, isDecimal } from './schema.ts'

type Setting = Parameters<NonNullable<Codec['store']>>[1]

/** As ISO text in UTC. A time that was typed without a zone is taken to be there already. */
const instantOf = (value: unknown, { timeZone = 'UTC', replaced }: Setting) => {
  if (value instanceof Date) return Number.isNaN(+value) ? undefined : value.toISOString()
  const [typed, before] = [readMoment(value), readMoment(replaced)]
  const moment = typed && atOffset(onDayOf(typed, before, timeZone), 'Z', timeZone, before)
  return moment && writeMoment(moment)
}

/** SQLite's `timestamp` and `timestamp_ms` modes. */
const epoch = (column: Column): Codec => ({
  load(value, plain) {
    const date = column.mapFromDriverValue(value) as Date
    return Number.isNaN(+date) ? plain : date.toISOString().replace('.000Z', 'Z')
  },
  store(value, setting) {
    const instant = instantOf(value, setting)
    const date = new Date(instant ? asUtc(instant.slice(0, -1)) : Number.NaN)
    return Number.isNaN(+date) ? because('notAccepted') : column.mapToDriverValue(date)
  },
})

/** Drizzle keeps a `Date` in a column that has no zone as the time in UTC. */
const utcClock: Codec = {
  load(_, plain) {
    const moment = readMoment(plain)
    return moment ? writeMoment({ ...moment, offset: 'Z' }) : plain
  },
  store: (value, setting) => instantOf(value, setting)?.slice(0, -1) ?? because('notAccepted'),
}

const eachOf = (codec: Codec): Codec => {
  const load = (plain: unknown): unknown =>
    Array.isArray(plain) ? plain.map(load) : codec.load(plain, plain)
  const store = (value: unknown, setting: Setting): unknown => {
    if (!Array.isArray(value)) return value == null ? value : codec.store?.(value, setting)
    const stored = value.map((item) => store(item, setting))
    return stored.find((item) => item instanceof Problem) ?? stored
  }
  return { load: (_, plain) => load(plain), store }
}

const utcDay: Codec = {
  load: (_, plain) => plain,
  store: (value) => (value instanceof Date ? value.toISOString().slice(0, 10) : value),
}

/** Text is a JSON string, unless it is a list or an object as a textarea would show it. */
const json: Codec = {
  load: (_, plain) => plain,
  store: (value) =>
    isMeantAsJson(value) && !/^\s*[[{]/.test(value) ? JSON.stringify(value) : value,
}

const ownOf = (column: Column): Codec => ({
  load: (value) => column.mapFromDriverValue(value),
  store(value) {
    const stored = column.mapToDriverValue(value)
    return is(stored, SQL) ? native(stored) : stored
  },
})

/** An integer that a `number` cannot hold stays digits. */
export const exactNumber = (value: unknown): unknown =>
  /^-?\d+$/.test(`${value}`) && !Number.isSafeInteger(Number(value)) ? value : Number(value)

/** Those whose stored form only Drizzle knows. */
const OWN_FORM = /Custom|SQLiteBigInt|BlobJson|PgPoint|PgLine|Geometry|Vector$/

const hasOwnForm = (column: Column): boolean => {
  const { baseColumn } = detailsOf(column)
  return baseColumn
    ? hasOwnForm(baseColumn) || baseColumn.dataType === 'bigint'
    : OWN_FORM.test(column.columnType)
}

export const codecOf = (column: Column): Codec | undefined => {
  if (hasOwnForm(column)) return ownOf(column)
  switch (column.dataType) {
    case 'date':
      if (column.columnType === 'SQLiteTimestamp') return epoch(column)
      if (column.columnType.endsWith('Date')) return utcDay
      return detailsOf(column).withTimezone ? undefined : utcClock
    case 'array': {
      const { baseColumn } = detailsOf(column)
      return baseColumn && codecOf(baseColumn) === utcClock ? eachOf(utcClock) : undefined
    }
    case 'json':
      return json
    case 'boolean':
      return { load: (_, plain) => Number(plain) === 1 }
    case 'number':
      // SQLite lets any text into a column of numbers.
      return { load: (_, plain) => (/^-?[\d.]+$/.test(`${plain}`) ? exactNumber(plain) : plain) }
    default:
      if (column.dataType === 'bigint' || isDecimal(column)) {
        return { load: (_, plain) => column.mapFromDriverValue(plain) }
      }
      return column.dataType === 'buffer' || column.columnType.endsWith('Binary')
        ? { load: (value) => column.mapFromDriverValue(value) }
        : undefined
  }
}
