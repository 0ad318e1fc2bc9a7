// How a value is compared with a column whose type is not known.
import type { Dialect } from '../table.ts'
import { anyOf, join, Sql, sql } from './sql.ts'

/** SQLite's drivers refuse booleans, and the other databases read 0 and 1 as such. */
const bindable = (value: unknown): unknown => (typeof value === 'boolean' ? Number(value) : value)

/** Text, a number or a boolean: what has one spelling that a database can read for itself. */
const isPlain = (value: unknown) => ['string', 'number', 'bigint', 'boolean'].includes(typeof value)

const spelled = (value: unknown) => String(bindable(value))

const isInteger = (value: unknown) => typeof value === 'bigint' || Number.isSafeInteger(value)

/** How a value is compared with a column, so that the column's type decides and no driver does. */
interface Comparisons {
  equals(column: Sql, value: unknown): Sql
  isIn(column: Sql, values: readonly unknown[]): Sql
}

const arrayLiteral = (values: readonly unknown[]) =>
  `{${values.map((value) => `"${spelled(value).replace(/["\\]/g, '\\$&')}"`).join()}}`

/**
 * postgres.js 3 converts a parameter to the column's type itself, and makes 1 false and moves a
 * time by the process's zone. The text of an array is what every driver leaves to the server.
 *
 * The branch that is never taken gives the array its type, and `coalesce` reduces a domain to its
 * base. The planner drops both, and sees a constant that an index can serve in order.
 */
export const inPostgresTypeOf = (column: Sql, value: unknown): Sql =>
  sql`(case when false then array[coalesce(${column}, null)] else ${arrayLiteral([value])} end)[1]`

const postgres: Comparisons = {
  equals: (column, value) => sql`${column} = ${inPostgresTypeOf(column, value)}`,
  isIn: (column, values) => sql`${column} = any(${arrayLiteral(values)})`,
}

/** Drivers bind 7 as 7.0, which a text column does not hold. A plus leaves the type to the column. */
const sqlite: Comparisons = {
  equals: (column, value) =>
    isInteger(bindable(value))
      ? sql`${column} = +cast(${spelled(value)} as integer)`
      : sql`${column} = ${value}`,
  isIn(column, values) {
    const items = values.map((value) =>
      isInteger(bindable(value)) ? spelled(value) : JSON.stringify(value),
    )
    // One parameter, because D1 allows only 100.
    return sql`${column} in (select +value from json_each(${`[${items.join()}]`}))`
  },
}

const NUMBER_OR_TIME = /^-?\d[\d:.TZe+ -]*$/

/** MariaDB compares a number and a text as numbers, so that 'acme' is 0 and '1abc' is 1. */
const mysql: Comparisons = {
  equals(column, value) {
    const text = spelled(value)
    if (Number.isFinite(bindable(value))) {
      // Only a column of text has another character set.
      const isSame = sql`(charset(${column}) = 'binary' or ${column} = ${text})`
      return sql`(${column} = ${bindable(value)} and ${isSame})`
    }
    return NUMBER_OR_TIME.test(text)
      ? sql`${column} = ${text}`
      : sql`(${column} = ${text} and concat(${column}) = ${text})`
  },
  isIn(column, values) {
    // Keys come by the thousand, and one list is much cheaper than as many conditions.
    const isKey = (value: unknown) => typeof value === 'string' && /^\d+$/.test(value)
    const keys = values.filter(isKey)
    const others = values
      .filter((value) => !isKey(value))
      .map((value) => mysql.equals(column, value))
    return anyOf(keys.length > 0 ? [sql`${column} in (${join(keys)})`, ...others] : others)
  },
}

const COMPARISONS: Record<Dialect, Comparisons> = { postgres, sqlite, mysql }

/** `column` has `value`, read as the column's own type. */
export const hasValue = (dialect: Dialect, column: Sql, value: unknown): Sql => {
  if (value === null) return sql`${column} is null`
  if (isPlain(value)) return COMPARISONS[dialect].equals(column, value)
  const isOneValue = value instanceof Sql || value instanceof Date || ArrayBuffer.isView(value)
  if (isOneValue || dialect === 'postgres') return sql`${column} = ${value}`
  // MariaDB's driver would spread it into the SQL, where it could match every row.
  const names = column.pieces.flatMap((piece) => (piece.type === 'column' ? piece.name : []))
  throw new TypeError(`"${names}" cannot be compared with a list or an object`)
}

/** `column` is one of `values`. */
export const isIn = (dialect: Dialect, column: Sql, values: readonly unknown[]): Sql => {
  const plain = values.filter(isPlain)
  const others = values.filter((value) => !isPlain(value))
  return anyOf([
    ...(plain.length > 0 ? [COMPARISONS[dialect].isIn(column, plain)] : []),
    ...others.map((value) => hasValue(dialect, column, value)),
  ])
}
