import { type RawBuilder, sql } from 'kysely'
import { anyOf, type Condition, type Db, dialectOf } from './dialect.ts'
import { isMalformedValue } from './errors.ts'

/** `prefix` can use an index; `contains` reads every row. */
export type Match = 'prefix' | 'contains'

/** A column without its case, spelled as the indexes in docs/databases.md are. */
export const folded = (db: Db, column: string): RawBuilder<string> => {
  const ref = sql.ref(column)
  const dialect = dialectOf(db)
  if (dialect === 'postgres') return sql`(lower(cast(${ref} as text)) collate "C")`
  return dialect === 'sqlite' ? sql`${ref} collate nocase` : sql`${ref}`
}

/** SQLite knows the case of ASCII letters only, so others are tried as they are usually written. */
const casings = (text: string): string[] => {
  const lower = text.toLowerCase()
  const upper = (letter: string) => letter.toUpperCase()
  const all = [
    text,
    lower,
    upper(text),
    lower.replace(/\p{L}/u, upper),
    lower.replace(/(?<!\p{L})\p{L}/gu, upper),
  ]
  return [...new Set(all.map((casing) => casing.replace(/[A-Z]/g, (c) => c.toLowerCase())))]
}

const LAST_CHARACTER = '\u{10ffff}'

/** `column` starts with or contains `text`, in any case. `%` and `_` are plain characters. */
export const matchesText = (db: Db, column: string, text: string, match: Match): Condition => {
  // PostgreSQL refuses a NUL, and SQLite's functions stop at one.
  if (text.includes('\0')) return anyOf([])
  const subject = folded(db, column)
  if (dialectOf(db) === 'sqlite') {
    // Not LIKE, as D1 refuses a pattern of more than 50 bytes.
    return anyOf(
      casings(text).map((casing) =>
        match === 'prefix'
          ? sql`${subject} between ${casing} and ${casing + LAST_CHARACTER}`
          : sql`instr(lower(${subject}), ${casing}) > 0`,
      ),
    )
  }
  const pattern = `${match === 'prefix' ? '' : '%'}${text.replace(/[!%_]/g, '!$&')}%`
  return dialectOf(db) === 'postgres'
    ? sql`${subject} like lower(${pattern}) escape '!'`
    : sql`${subject} like ${pattern} escape '!'`
}

/** Text that the column's character set cannot hold matches nothing, and is no reason to fail. */
export const unlessUnstorable = <T>(text: string, result: Promise<T>, nothing: T): Promise<T> =>
  result.catch((error) => {
    if (/\P{ASCII}/u.test(text) && isMalformedValue(error)) return nothing
    throw error
  })
