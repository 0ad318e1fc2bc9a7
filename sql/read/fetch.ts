// Runs a select so that every driver gives the same rows.
import { isMalformedValue } from '../driver-errors.ts'
import { type Connection, type Select, select } from '../query/query.ts'
import { columnIn, raw, type Sql, sql } from '../query/sql.ts'
import type { Row } from '../table.ts'

/** What the rows are called in our queries. */
export const SOURCE = 'hf'

export const ref = (column: string): Sql => columnIn(SOURCE, column)

const mayBeRounded = (value: unknown) => Number.isInteger(value) && !Number.isSafeInteger(value)

/**
 * D1, libsql and mysql2 round an integer beyond 2^53, which would then name another row. Rows that
 * may hold one are read again, to give it as text, as pg does.
 */
export const fetchUnrounded = async (db: Connection, query: Select): Promise<Row[]> => {
  const rows = await select(db, query)
  const { dialect } = db
  if (dialect === 'postgres') return rows
  const columns = Object.keys(rows[0] ?? {}).filter((column) =>
    rows.some((row) => mayBeRounded(row[column])),
  )
  if (columns.length === 0) return rows

  const alias = (index: number) => `hfdigits${index}`
  const text = raw(dialect === 'mysql' ? 'char' : 'text')
  const texts = columns.map((column, index) => [alias(index), sql`cast(${ref(column)} as ${text})`])
  const again = await select(db, {
    ...query,
    columns: { ...query.columns, ...Object.fromEntries(texts) },
  })
  for (const row of again) {
    for (const [index, column] of columns.entries()) {
      const digits = String(row[alias(index)])
      delete row[alias(index)]
      // A large float is spelled with an exponent, and was exact as it came.
      if (mayBeRounded(row[column]) && /^-?\d+$/.test(digits)) row[column] = digits
    }
  }
  return again
}

/** The fault lies in a value that was bound, and not in the query or in the rows that it read. */
const isUnstorable = (db: Connection, query: Select, error: unknown): boolean => {
  if (db.dialect === 'postgres') {
    // Class 22 is bad data, and the context names the parameter as `$1` in every language.
    const { code, where } = Object(error) as { code?: unknown; where?: unknown }
    return /^22/.test(String(code)) && /\$\d/.test(String(where))
  }
  // MariaDB refuses only text that is outside the column's character set.
  return isMalformedValue(error) && /\P{ASCII}/u.test(db.parametersOf(query).join())
}

/** No row has a value that its column cannot hold, so asking for one is no reason to fail. */
export const fetchRows = (db: Connection, query: Select): Promise<Row[]> =>
  fetchUnrounded(db, query).catch((error) => {
    if (isUnstorable(db, query, error)) return []
    throw error
  })

/** Enough to single out a few bad values among hundreds, and no lever for a request of nothing else. */
const MAX_RETRIES = 20

/** Asks for all of `values` at once, and in halves when one is refused, so that it hides no other. */
export const skippingUnstorable = async <Value, Result>(
  values: readonly Value[],
  ask: (some: readonly Value[]) => Promise<readonly Result[]>,
): Promise<readonly Result[]> => {
  let retries = MAX_RETRIES
  const attempt = async (some: readonly Value[]): Promise<readonly Result[]> => {
    try {
      return await ask(some)
    } catch (error) {
      if (!isMalformedValue(error)) throw error
      if (some.length === 1 || retries-- <= 0) return []
      const middle = some.length >> 1
      return [...(await attempt(some.slice(0, middle))), ...(await attempt(some.slice(middle)))]
    }
  }
  return attempt(values)
}
