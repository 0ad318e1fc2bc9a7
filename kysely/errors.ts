import { type RawBuilder, sql } from 'kysely'
import { type Db, dialectOf } from './dialect.ts'

interface DriverError {
  code?: unknown
  errno?: unknown
  constraint?: unknown
  sql?: unknown
}

const read = (error: unknown) => Object(error) as DriverError

/** PostgreSQL's SQLSTATE is in `code`, and MariaDB's number in `errno`. */
const hasCode = (error: unknown, pattern: RegExp) =>
  [read(error).code, read(error).errno].some((code) => pattern.test(String(code)))

/** PostgreSQL cannot read the value as the column's type, or MariaDB in its character set. */
export const isMalformedValue = (error: unknown): boolean =>
  hasCode(error, /^(22(P02|P05|003|007|008|009|021)|1267|1270|1271)$/)

/** The database ended the transaction to let another through, and a second try may succeed. */
export const isDeadlock = (error: unknown): boolean => hasCode(error, /^(40001|40P01|1213)$/)

// D1 gives nothing but the message.
const SQLITE_UNIQUE = /UNIQUE constraint failed: (?:index '(.+?)'|([^:]+))/

export const isDuplicate = (error: unknown): boolean =>
  hasCode(error, /^(23505|1062)$/) || SQLITE_UNIQUE.test(String(error))

interface Index {
  owner: string
  /** Its columns or expressions, in any notation. */
  parts: string
}

const describeIndex = async (db: Db, error: unknown): Promise<Index | undefined> => {
  const first = async (query: RawBuilder<Index>) => (await query.execute(db)).rows[0]
  const fromDefinition = (index: Index | undefined) =>
    index && { ...index, parts: /\((.*?)\)\s*(where\b|$)/is.exec(index.parts)?.[1] ?? '' }

  switch (dialectOf(db)) {
    case 'postgres':
      return fromDefinition(
        await first(sql`select tablename as owner, indexdef as parts from pg_indexes
          where indexname = ${read(error).constraint ?? ''}`),
      )
    case 'mysql': {
      const owner = /`([^`]+)` (\(|set )/.exec(String(read(error).sql))?.[1] ?? ''
      // The message quotes the person's own text too, but the index comes last.
      const name = /([^'.]+)'$/.exec(String(error))?.[1] ?? ''
      return first(sql`select ${owner} as owner,
        coalesce(group_concat(column_name order by seq_in_index), '') as parts
        from information_schema.statistics
        where table_schema = database() and table_name = ${owner} and index_name = ${name}`)
    }
    case 'sqlite': {
      const [, name, columns = ''] = SQLITE_UNIQUE.exec(String(error)) ?? []
      if (!name) {
        return { owner: columns.replace(/\..*/s, ''), parts: columns.replace(/[^\s,]+\./g, '') }
      }
      return fromDefinition(
        await first(sql`select tbl_name as owner, sql as parts from sqlite_master
          where name = ${name}`),
      )
    }
  }
}

// Leaves out a schema, and what Kysely's CamelCasePlugin changes.
const plain = (name: string) => name.replace(/^.*\.|_/g, '').toLowerCase()

/** What a unique violation is about, asked in the author's own names. */
export const violatedIndex = async (db: Db, error: unknown) => {
  const { owner = '', parts = '' } = (await describeIndex(db, error)) ?? {}
  const words = (parts.match(/[\p{L}\d_]+/gu) ?? []).map(plain)
  return {
    isOn: (table: string) => plain(table) === plain(owner),
    /** Of several, the last: in `(team, name)` it is the name that is taken. */
    lastOf: (columns: readonly string[]) =>
      words.flatMap((word) => columns.filter((column) => plain(column) === word)).at(-1),
  }
}
