import { DrizzleError, DrizzleQueryError, entityKind, type SQL, sql, type Table } from 'drizzle-orm'
import type { Context } from 'hono'
import type { Connection, Result, Statement } from '../sql/query/query.ts'
import { dialectSpelling } from '../sql/query/sql.ts'
import type { Dialect, Place, Row } from '../sql/table.ts'
import { exactSql } from '../sql/values/decode.ts'
import { codecOf } from './codecs.ts'
import { type Database, type Db, instanceOf } from './database.ts'
import { columnsOf, idOf } from './schema.ts'
import {
  builderOf,
  expressionOf,
  givesRows,
  selectionOf,
  selectOf,
  type Tables,
} from './statements.ts'

/** Drizzle wraps the driver's error, whose codes say what was refused. */
const unwrapping = async <T>(work: () => T): Promise<Awaited<T>> => {
  try {
    return await work()
  } catch (error) {
    const isWrapper = error instanceof DrizzleQueryError || error instanceof DrizzleError
    throw (isWrapper && error.cause) || error
  }
}

/** mysql2 gives its result in a pair, and others give the rows or an object that has them. */
const resultIn = (dialect: Dialect, answer: unknown) =>
  Object(dialect === 'mysql' && Array.isArray(answer) ? answer[0] : answer)

const byName = (names: readonly string[], values: ArrayLike<unknown>): Row =>
  Object.fromEntries(names.map((name, at) => [name, values[at]]))

const read = async (db: Db, dialect: Dialect, query: SQL, names: readonly string[] = []) => {
  const answer = await unwrapping(() => (dialect === 'sqlite' ? db.all(query) : db.execute(query)))
  const result = resultIn(dialect, answer)
  const rows: unknown[] = Array.isArray(result) ? [...result] : (result.rows ?? [])
  return rows.map((row) => (Array.isArray(row) ? byName(names, row) : (row as Row)))
}

/** By position, because @libsql/client's row objects lose a column that is named `length`. */
const readByPosition = async (db: Db, query: SQL, names: readonly string[]) =>
  (await unwrapping(() => db.values(query))).map((row) => byName(names, row))

/** @libsql/client throws on an integer beyond 2^53. The rows are then read again, with those as text. */
const readSqlite = (db: Db, query: SQL, names: readonly string[]) =>
  readByPosition(db, query, names).catch((error) => {
    if (!(error instanceof RangeError)) throw error
    const columns = sql.raw(names.map(exactSql).join(', '))
    return readByPosition(db, sql`select ${columns} from (${query})`, names)
  })

const outcomeOf = (dialect: Dialect, answer: unknown): Result => {
  const { rowCount, affectedRows, rowsAffected, count, insertId } = resultIn(dialect, answer)
  return { rows: [], matched: rowCount ?? affectedRows ?? rowsAffected ?? count, insertId }
}

/** A synchronous driver commits as soon as its callback waits, so all must be ready beforehand. */
const runAtOnce = (db: Db, tables: Tables, statements: readonly Statement[]): unknown[] => {
  // SQLite may have rolled back by itself, and then objects to the driver's rollback instead.
  let cause: unknown
  const run = (transaction: Db, statement: Statement) => {
    try {
      const builder = builderOf(transaction, tables, statement)
      return givesRows(statement) ? builder.all() : builder.run()
    } catch (error) {
      cause = error
      throw error
    }
  }
  try {
    const runAll = (transaction: Db) => statements.map((each) => run(transaction, each))
    return db.transaction(runAll, { behavior: 'immediate' })
  } catch (error) {
    throw cause ?? error
  }
}

const batchOf = (db: Db, tables: Tables): Connection['batch'] => {
  const firstRows = ([first]: unknown[]) => (Array.isArray(first) ? first : [])
  if (db.resultKind === 'sync') {
    return (statements) => unwrapping(() => runAtOnce(db, tables, statements)).then(firstRows)
  }
  // The proxy has this method whether or not it was given a way to send a batch.
  const isProxy = Object(db.constructor)[entityKind] === 'SqliteRemoteDatabase'
  const batch = isProxy ? undefined : db.batch?.bind(db)
  return (
    batch &&
    ((statements) =>
      unwrapping(() => batch(statements.map((each) => builderOf(db, tables, each)))).then(
        firstRows,
      ))
  )
}

const turns = new WeakMap<Db, Promise<unknown>>()

/** SQLite's one connection holds one transaction at a time. */
const inTurn = <T>(db: Db, work: () => Promise<T>): Promise<T> => {
  const result = (turns.get(db) ?? Promise.resolve()).then(work, work)
  turns.set(db, result)
  return result
}

const QUOTED = /"((?:[^"]|"")+)"|`((?:[^`]|``)+)`/g

/** Only the database knows its `casing`, so the names are read from a query that it has spelled. */
const spellingOf = (db: Db, table: Table) => {
  const { sql: text } = db.select().from(table).toSQL()
  const names = [...text.matchAll(QUOTED)].map(
    ([, double, back = '']) => double?.replaceAll('""', '"') ?? back.replaceAll('``', '`'),
  )
  const keys = Object.keys(columnsOf(table))
  const [name = '', schema] = names.slice(keys.length).reverse()
  const place: Place = { schema, name }
  return { place, columns: new Map(keys.map((key, at) => [key, names[at]])) }
}

const compile = (db: Db, query: SQL) => db.select({ sample: sql`1` }).from(query).toSQL()

const connectionTo = (db: Db, source: object, known: readonly Table[]): Connection => {
  const dialect = dialectSpelling(compile(db, sql`${sql.identifier('a')} ${0}`).sql)
  const tables: Tables = (id) => known.find((table) => idOf(table) === id) as Table
  const spellings = new Map<string, ReturnType<typeof spellingOf>>()
  const spelling = (id: string) => {
    const found = spellings.get(id) ?? spellingOf(db, tables(id))
    spellings.set(id, found)
    return found
  }
  return {
    dialect,
    isTransaction: 'rollback' in db,
    instance: db,
    source,
    async run(statement) {
      if (statement.action === 'select') {
        const names = selectionOf(tables, statement).map(([name]) => name)
        const query = selectOf(tables, statement)
        const rows =
          dialect === 'sqlite' ? readSqlite(db, query, names) : read(db, dialect, query, names)
        return { rows: await rows }
      }
      const answer = await unwrapping(() => builderOf(db, tables, statement))
      return givesRows(statement) ? { rows: answer as Row[] } : outcomeOf(dialect, answer)
    },
    ask: async (query, names) =>
      (await read(db, dialect, expressionOf(tables, query), names)) as never[],
    parametersOf: (select) => compile(db, selectOf(tables, select)).params,
    transaction(work) {
      const begin = () =>
        unwrapping(() => db.transaction((inner) => work(connectionTo(inner, source, known))))
      return dialect === 'sqlite' ? inTurn(db, begin) : begin()
    },
    batch: dialect === 'sqlite' ? batchOf(db, tables) : undefined,
    placeOf: (id) => spelling(id).place,
    spell: (id, key) => spelling(id).columns.get(key) ?? key,
    countDefaults: (id) =>
      Object.values(columnsOf(tables(id))).filter((column) => column.hasDefault).length,
    refine(id, key, described) {
      const column = columnsOf(tables(id))[key]
      if (!column) return described
      // To SQLite, and often to MariaDB, JSON is only text.
      const isJson = /^(SQLiteText|MySql)Json$/.test(column.columnType)
      return { ...described, ...(isJson && { kind: 'json' }), codec: codecOf(column) }
    },
  }
}

export const connect = async (database: Database, tables: readonly Table[], c: Context) =>
  connectionTo(await instanceOf(database, c), database, tables)
