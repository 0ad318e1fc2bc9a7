// A collation that heeds case also puts É after Z. A table that is small enough is sorted here instead.
import { sql } from '../query/sql.ts'
import type { Dialect, Row } from '../table.ts'
import { fetchRows, ref } from './fetch.ts'
import { findExactly, narrowed, type Relation, refsTo, rowsOf } from './relation.ts'

/** Every page reads the key and the text of this many rows at most. */
const MAX_ROWS = 5000

const leavesAscii = (dialect: Dialect, name: string) => {
  const column = ref(name)
  if (dialect === 'sqlite') return sql`length(cast(${column} as blob)) > length(${column})`
  return sql`octet_length(concat(${column})) > char_length(concat(${column}))`
}

const hasRow = async ({ db, query }: Relation, offset = 0) =>
  (await fetchRows(db, { ...query, columns: { found: sql`1` }, limit: 1, offset })).length > 0

/** Whether the database would misplace some of these rows, and there are few enough to sort here. */
export const needsAlphabet = async (all: Relation, column: string, offset: number) =>
  offset <= MAX_ROWS &&
  !(await hasRow(all, MAX_ROWS)) &&
  (await hasRow(narrowed(all, leavesAscii(all.db.dialect, column))))

interface Alphabet {
  key: string
  column: string
  descending: boolean
  locale: string
}

/** As the database orders them, but for the letters: blanks last, and ties by key. */
const comparing = ({ key, column, descending, locale }: Alphabet) => {
  const texts = new Intl.Collator(locale, { sensitivity: 'accent' })
  const keys = new Intl.Collator('en', { numeric: true })
  return (first: Row, second: Row): number => {
    const [a, b] = [`${first[column] ?? ''}`, `${second[column] ?? ''}`]
    const [keyA, keyB] = [`${first[key]}`, `${second[key]}`]
    // To a collator, 01 is 1.
    const order =
      texts.compare(a, b) || keys.compare(keyA, keyB) || Number(keyA > keyB) - Number(keyA < keyB)
    return Number(a === '') - Number(b === '') || (descending ? -order : order)
  }
}

/** A page in the locale's order. Nothing if its rows cannot be found again by their keys. */
export const alphabeticalPage = async (
  relation: Relation,
  alphabet: Alphabet,
  { limit, offset, after }: { limit: number; offset: number; after?: Row | undefined },
): Promise<Row[] | undefined> => {
  const { key, column } = alphabet
  const compare = comparing(alphabet)
  const entries = await rowsOf(relation, { columns: refsTo([key, column]) })
  if (entries.some((entry) => typeof entry[key] === 'object')) return undefined
  entries.sort(compare)
  const following = after ? entries.filter((one) => compare(one, after) > 0) : entries.slice(offset)
  const keys = following.slice(0, limit).map((entry) => `${entry[key]}`)
  return (await findExactly(relation, { all: true }, key, keys)).sort(compare)
}
