// The statements of sql/ in Kysely's words. They go through its builders, so that plugins apply.
import type { Context } from 'hono'
import {
  type Compilable,
  IdentifierNode,
  type Kysely,
  type RawBuilder,
  RawNode,
  type SelectQueryBuilder,
  SelectQueryNode,
  sql,
  TableNode,
} from 'kysely'
import type { Assignments, Connection, Select, Statement } from '../sql/query/query.ts'
import { dialectSpelling, type Piece, type Sql } from '../sql/query/sql.ts'
import type { Dialect, Place, Row } from '../sql/table.ts'
import type { MaybePromise } from '../utils/async.ts'

/** A Kysely instance, or a way to get one from the request: a D1 binding, a tenant's own. */
export type Database<DB> = Kysely<DB> | ((c: Context) => MaybePromise<Kysely<DB>>)

/** The part of a D1 binding that is used here. */
export interface D1Binding {
  prepare(sql: string): { bind(...values: unknown[]): unknown }
  batch(statements: never[]): Promise<{ results?: unknown[] }[]>
}

/** Table and column names are checked where the author writes them, and are plain text here. */
type Db = Kysely<Record<string, Row>>
type Rows = SelectQueryBuilder<Record<string, Row>, string, Row>

const pieceOf = (db: Db, piece: Piece): unknown => {
  switch (piece.type) {
    case 'text':
      return sql.raw(piece.text)
    case 'value':
      return sql.val(piece.value)
    case 'column':
      return sql.ref(`${piece.of}.${piece.name}`)
    case 'select':
      return selectOf(db, piece.select)
    case 'native':
      return piece.expression
  }
}

const expressionOf = (db: Db, { pieces }: Sql): RawBuilder<boolean> =>
  sql.join(
    pieces.map((piece) => pieceOf(db, piece)),
    sql``,
  ) as RawBuilder<boolean>

const aliased = (db: Db, columns: Assignments) =>
  Object.entries(columns).map(([alias, column]) => expressionOf(db, column).as(alias))

const assigned = (db: Db, values: Assignments) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, expressionOf(db, value)]))

const selectFrom = (db: Db, from: Select['from']): Rows => {
  if (!from) return db.selectNoFrom([]) as unknown as Rows
  if ('table' in from)
    return db.selectFrom<string>(from.as ? `${from.table} as ${from.as}` : from.table)
  return db.selectFrom(expressionOf(db, from.query).as(`${from.as}`)) as unknown as Rows
}

const selectOf = (db: Db, select: Select): Rows => {
  const { from, all, columns = {}, where, orderBy = [], limit, offset, lock, comment } = select
  let query = selectFrom(db, from)
  if (all) query = query.selectAll()
  query = query.select(aliased(db, columns))
  if (where) query = query.where(expressionOf(db, where))
  for (const key of orderBy) query = query.orderBy(expressionOf(db, key))
  if (limit !== undefined) query = query.limit(limit)
  if (offset !== undefined) query = query.offset(offset)
  if (comment) query = query.modifyFront(sql.raw(`/* ${comment} */`))
  return lock ? query.forUpdate() : query
}

const queryOf = (db: Db, dialect: Dialect, statement: Statement): Compilable => {
  if (statement.action === 'select') return selectOf(db, statement)
  if (statement.action === 'insert') {
    const { table, rows, returning } = statement
    const isEmpty = Object.keys(rows[0] ?? {}).length === 0 && dialect !== 'mysql'
    const into = db.insertInto(table)
    const insert = isEmpty
      ? into.defaultValues()
      : into.values(rows.map((row) => assigned(db, row)))
    return returning ? insert.returning(aliased(db, returning)) : insert
  }
  const { table, limit } = statement
  const where = expressionOf(db, statement.where)
  if (statement.action === 'delete') {
    const removal = db.deleteFrom(table).where(where)
    return limit ? removal.limit(limit) : removal
  }
  const update = db.updateTable(table).set(assigned(db, statement.set)).where(where)
  return limit ? update.limit(limit) : update
}

/** Where a table is once `withSchema` and any plugin have had their say. */
const placeOf = (db: Db, name: string): Place => {
  const { query } = db.selectFrom(name).selectAll().compile()
  const from = SelectQueryNode.is(query) ? query.from?.froms[0] : undefined
  return from && TableNode.is(from)
    ? { schema: from.table.schema?.name, name: from.table.identifier.name }
    : { schema: undefined, name }
}

const spell = (db: Db, name: string): string => {
  const { query } = sql.id(name).compile(db)
  const [identifier] = RawNode.is(query) ? query.parameters : []
  return identifier && IdentifierNode.is(identifier) ? identifier.name : name
}

const SAMPLE = sql`${sql.id('a')} ${0}`

const connectionTo = (db: Db, source: object, d1?: D1Binding): Connection => {
  const dialect = dialectSpelling(SAMPLE.compile(db).sql)
  const compile = (statement: Statement) => queryOf(db, dialect, statement).compile()
  return {
    dialect,
    isTransaction: db.isTransaction,
    instance: db,
    source,
    async run(statement) {
      const { rows, numAffectedRows, insertId } = await db.executeQuery(compile(statement))
      return { rows: rows as Row[], matched: Number(numAffectedRows ?? 0), insertId }
    },
    ask: async (query) =>
      (await expressionOf(db, query).execute(db.withoutPlugins())).rows as never[],
    parametersOf: (select) => selectOf(db, select).compile().parameters,
    transaction: (work) => db.transaction().execute((inner) => work(connectionTo(inner, source))),
    batch:
      d1 &&
      (async (statements) => {
        const bound = statements
          .map(compile)
          .map((query) => d1.prepare(query.sql).bind(...query.parameters))
        const [first] = await d1.batch(bound as never[])
        return (first?.results ?? []) as Row[]
      }),
    placeOf: (table) => placeOf(db, table),
    spell: (_, column) => spell(db, column),
  }
}

export const connect = async <DB>(database: Database<DB>, c: Context, d1?: D1Binding) => {
  const db = typeof database === 'function' ? await database(c) : database
  return connectionTo(db as unknown as Db, database, d1)
}
