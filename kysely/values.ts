import { sql } from 'kysely'
import { bindable, type Db, dialectOf, type Row } from './dialect.ts'
import type { Relation } from './relation.ts'

/** What a form gave, as a table's columns. Anything `undefined` is left as it is stored. */
export const toColumns = (db: Db, table: string, data: Row): Row =>
  Object.fromEntries(
    Object.entries(data).flatMap(([column, value]) => {
      if (value === undefined) return []
      const isScalar = Object(value) !== value || value instanceof Date || ArrayBuffer.isView(value)
      // MariaDB's driver would spread a list or an object into the SQL.
      if (!isScalar && dialectOf(db) !== 'postgres') {
        throw new Error(
          `"${column}" is a list or a group, which a column of "${table}" cannot hold. Name it in \`children\`, or convert it before saving`,
        )
      }
      return [[column, sql.val(bindable(value))]]
    }),
  )

/**
 * Drivers turn a date into a `Date` in one time zone or another, which could move it by a day on
 * each save. So rows that hold any are read again, with those columns as ISO text.
 */
export const withIsoDates = async ({ db, query }: Relation, rows: Row[]): Promise<Row[]> => {
  const columns = Object.keys(rows[0] ?? {})
  const dates = columns.filter((column) => rows.some((row) => row[column] instanceof Date))
  if (dates.length === 0) return rows
  const asText = (column: string) =>
    dialectOf(db) === 'postgres'
      ? sql`to_json(${sql.ref(column)}) #>> '{}'`
      : sql`replace(cast(${sql.ref(column)} as char), ' ', 'T')`
  return query
    .clearSelect()
    .select(columns.map((name) => (dates.includes(name) ? asText(name) : sql.ref(name)).as(name)))
    .execute()
}
