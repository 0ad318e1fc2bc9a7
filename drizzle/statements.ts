// The statements of sql/ in Drizzle's words. Writes go through its builders, which is what runs
// `$defaultFn` and `$onUpdate`.
import { type SQL, type SQLChunk, sql, type Table } from 'drizzle-orm'
import type { Assignments, Select, Statement } from '../sql/query/query.ts'
import type { Piece, Sql } from '../sql/query/sql.ts'
import type { Builder, Db } from './database.ts'
import { columnNamed, columnsOf } from './schema.ts'

/** Finds a table by the engine's name for it. */
export type Tables = (id: string) => Table

const chunkOf = (tables: Tables, piece: Piece): SQLChunk => {
  switch (piece.type) {
    case 'text':
      return sql.raw(piece.text)
    case 'value':
      return sql.param(piece.value)
    case 'column':
      return sql`${sql.identifier(piece.of)}.${sql.identifier(piece.name)}`
    case 'select':
      return sql`(${selectOf(tables, piece.select)})`
    case 'native':
      return piece.expression as SQL
  }
}

export const expressionOf = (tables: Tables, { pieces }: Sql): SQL =>
  sql.join(pieces.map((piece) => chunkOf(tables, piece)))

const listOf = (parts: SQL[]) => sql.join(parts, sql`, `)

/** What a select gives, by name and in order. */
export const selectionOf = (
  tables: Tables,
  { from, all, columns = {} }: Select,
): [string, SQLChunk][] => {
  const chosen = Object.entries(columns).map(([name, column]): [string, SQL] => [
    name,
    expressionOf(tables, column),
  ])
  if (!all || !from) return chosen
  if ('table' in from) return [...Object.entries(columnsOf(tables(from.table))), ...chosen]
  return [
    ...(from.columns ?? []).map((name): [string, SQLChunk] => [name, sql.identifier(name)]),
    ...chosen,
  ]
}

export const selectOf = (tables: Tables, select: Select): SQL => {
  const { from, where, orderBy = [], limit, offset, lock, comment } = select
  const expression = (part: Sql) => expressionOf(tables, part)
  const columns = selectionOf(tables, select).map(
    ([name, column]) => sql`${column} as ${sql.identifier(name)}`,
  )
  const clauses = [
    sql`select`,
    comment && sql.raw(`/* ${comment} */`),
    listOf(columns),
    from && sql`from ${'table' in from ? tables(from.table) : expression(from.query)}`,
    from?.as && sql`as ${sql.identifier(from.as)}`,
    where && sql`where ${expression(where)}`,
    orderBy.length > 0 && sql`order by ${listOf(orderBy.map(expression))}`,
    limit !== undefined && sql.raw(`limit ${Number(limit)}`),
    offset !== undefined && sql.raw(`offset ${Number(offset)}`),
    lock && sql`for update`,
  ]
  return sql.join(
    clauses.flatMap((clause) => clause || []),
    sql` `,
  )
}

/** A select here is one of a batch, which reads no table. */
export const builderOf = (db: Db, tables: Tables, statement: Statement): Builder => {
  const aliased = (columns: Assignments = {}) =>
    Object.fromEntries(
      Object.entries(columns).map(([name, column]) => [
        name,
        expressionOf(tables, column).as(name),
      ]),
    )
  if (statement.action === 'select')
    return db.select(aliased(statement.columns)).from(sql`(select 1)`)

  const table = tables(statement.table)
  const assigned = (values: Assignments) => {
    // Drizzle would leave out a key that it does not know, and the value would be lost.
    for (const key of Object.keys(values)) columnNamed(table, key)
    return Object.fromEntries(
      Object.entries(values).map(([key, value]) => [key, expressionOf(tables, value)]),
    )
  }
  if (statement.action === 'insert') {
    const insert = db.insert(table).values(statement.rows.map(assigned))
    return statement.returning ? insert.returning(aliased(statement.returning)) : insert
  }
  const write =
    statement.action === 'delete' ? db.delete(table) : db.update(table).set(assigned(statement.set))
  const filtered = write.where(expressionOf(tables, statement.where))
  return statement.limit ? filtered.limit(statement.limit) : filtered
}

export const givesRows = (statement: Statement): boolean =>
  statement.action === 'select' || (statement.action === 'insert' && Boolean(statement.returning))
