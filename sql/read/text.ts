// Searching for words, blind to case and accents, with no extension and no set-up.
import { searchWords } from '../../utils/search-text.ts'
import { allOf, anyOf, chain, join, type Sql, sql } from '../query/sql.ts'
import type { Dialect } from '../table.ts'
import { ref } from './fetch.ts'
import { type Accents, codeOf, type Letter, lettersOf } from './letters.ts'
import type { Relation } from './relation.ts'
import { folded, stemsOf } from './text-index.ts'
import { containsInSqlite, startsInSqlite, withFolded } from './text-sqlite.ts'

/** `prefix` can use an index; `contains` reads every row. */
export type Match = 'prefix' | 'contains'

export interface Search {
  columns: readonly string[]
  text: string
  match: Match
  /** In the first word of a prefix search. By default they are ignored. */
  accents?: Accents
}

/** Further words would narrow little, and D1 allows only 100 parameters. */
const MAX_WORDS = 16

export const wordsOf = (text: string): string[] => {
  const [first, ...rest] = searchWords(text)
  return first === undefined ? [] : [first, ...new Set(rest)].slice(0, MAX_WORDS)
}

const likeSafe = (text: string) => text.replace(/[!%_]/g, '!$&')

/** In ASCII, so that a database of any encoding can read it. An accent may be stored apart. */
const regexOf = (letters: readonly Letter[]): string => {
  const escaped = (character: string) => `\\U${codeOf(character).toString(16).padStart(8, '0')}`
  return letters
    .map(({ spellings }) => `[${spellings.map(escaped).join('')}]`)
    .join('[\\u0300-\\u036f]*')
}

const startsInPostgres = (column: string, letters: readonly Letter[]): Sql => {
  const subject = folded('postgres', column)
  const ranges = stemsOf(letters).map(({ text, isAccented }) => {
    const starts = sql`${subject} like ${`${likeSafe(text)}%`} escape '!'`
    return isAccented ? sql`${starts} and ${subject} > ${`${text}\x7f`}` : starts
  })
  return allOf([anyOf(ranges), sql`${subject} ~ ${`^${regexOf(letters)}`}`])
}

/** A collation ignores case and accents, but tells the two apostrophes apart. */
const likeInMysql = (subject: Sql, lead: '' | '%', text: string): Sql => {
  const typed = `${lead}${likeSafe(text.normalize('NFC'))}%`
  const patterns = new Set([typed, typed.replaceAll('’', "'"), typed.replaceAll("'", '’')])
  return anyOf([...patterns].map((pattern) => sql`${subject} like ${pattern} escape '!'`))
}

const startsAny = (
  relation: Relation,
  columns: readonly string[],
  word: string,
  accents: Accents,
) => {
  const { dialect } = relation.db
  if (dialect === 'mysql') return anyOf(columns.map((column) => likeInMysql(ref(column), '', word)))
  const letters = lettersOf(word, accents)
  return anyOf(
    columns.map((column, place) =>
      dialect === 'postgres'
        ? startsInPostgres(column, letters)
        : startsInSqlite(relation, place, word, letters),
    ),
  )
}

/** `text` is in one of the columns. Where there are several, each is taken to follow a space. */
const contains = (dialect: Dialect, columns: readonly string[], text: string): Sql => {
  const lead = columns.length > 1 ? [sql`''`] : []
  if (dialect === 'mysql') {
    // One by one, since each column has a collation of its own.
    const subjects = columns.map((name) =>
      lead.length > 0 ? sql`concat(' ', ${ref(name)})` : ref(name),
    )
    return anyOf(subjects.map((subject) => likeInMysql(subject, '%', text)))
  }
  const letters = lettersOf(text, 'ignored')
  if (dialect === 'postgres') {
    const texts = columns.map((name) => sql`cast(${ref(name)} as text) collate "C"`)
    return sql`concat_ws(' ', ${join([...lead, ...texts])}) ~ ${regexOf(letters)}`
  }
  const texts = columns.map((name) => sql`coalesce(${ref(name)}, '')`)
  return containsInSqlite(chain([...lead, ...texts], "|| ' ' ||", sql`''`), text, letters)
}

/** The relation that `matches` needs for this search. */
export const searchable = (relation: Relation, { columns, text, match }: Search): Relation =>
  relation.db.dialect === 'sqlite' && match === 'prefix' && text !== ''
    ? withFolded(relation, columns)
    : relation

/**
 * Each word is in one of the columns. In a prefix search the first word starts a column, and each
 * other starts a word. `%` and `_` are plain characters.
 */
export const matches = (relation: Relation, search: Search): Sql => {
  const { columns, text, match, accents = 'ignored' } = search
  const { dialect } = relation.db
  const words = wordsOf(text)
  const [first, ...rest] = words
  if (first === undefined) return allOf([])
  // PostgreSQL refuses a NUL, and SQLite's functions stop at one.
  if (text.includes('\0') || columns.length === 0) return anyOf([])
  if (match === 'contains') return allOf(words.map((word) => contains(dialect, columns, word)))
  return allOf([
    startsAny(relation, columns, first, accents),
    ...rest.map((word) => contains(dialect, columns, ` ${word}`)),
  ])
}
