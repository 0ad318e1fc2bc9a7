import type { Sql } from '../query/sql.ts'
import type { Constraint, Description, Place, Row, Table } from '../table.ts'

/** Runs SQL as it is written. Some of SQLite's drivers give bare lists, which `columns` then names. */
export type Ask = <Result = Row>(query: Sql, columns?: readonly string[]) => Promise<Result[]>

/** What a database says of its tables. Each answer takes one query, however many tables there are. */
export interface Catalog {
  describe(ask: Ask, places: readonly Place[]): Promise<Description[]>
  constraints(ask: Ask, tables: readonly Table[]): Promise<Constraint[]>
  /** SQL that holds if the column is set to null or its default when the row it points to is deleted. */
  isUnlinkedOnDelete(place: Place, column: string): Sql
}

/** A row of an answer, which is about the table at this place in the question. */
export interface About {
  at: number | string
}

export const about = <Result extends About>(rows: readonly Result[], at: number): Result[] =>
  rows.filter((row) => Number(row.at) === at)

/** The numbers in `numeric(10,2)` or `varchar(20)`. */
export const limitsIn = (type: string): number[] =>
  /\((\d+(?:, ?-?\d+)?)\)/.exec(type)?.[1]?.split(',').map(Number) ?? []

export const rangeOf = (bits: number, unsigned = false): [bigint, bigint] => {
  const count = 2n ** BigInt(bits)
  return unsigned ? [0n, count - 1n] : [-count / 2n, count / 2n - 1n]
}

const TOKEN = /'(?:[^']|'')*'|"((?:[^"]|"")+)"|`((?:[^`]|``)+)`|\[([^\]'"]+)\]|([\p{L}\d_$]+)/gu

/** The table's columns that a piece of SQL names outside its strings. */
export const columnsIn = (sql: string, table: Table): string[] =>
  [...sql.matchAll(TOKEN)].flatMap(([, ...spellings]) => {
    const word = spellings.find(Boolean)?.toLowerCase()
    return table.columns.flatMap(({ name }) => (name.toLowerCase() === word ? name : []))
  })

/** What is inside the first bracket of a piece of SQL. */
export const bracketed = (sql: string): string => {
  let depth = 0
  for (const { 0: token, index } of sql.matchAll(/'[^']*'|"[^"]*"|[()]/g)) {
    if (token === '(') depth++
    if (token === ')' && --depth === 0) return sql.slice(sql.indexOf('(') + 1, index)
  }
  return ''
}
