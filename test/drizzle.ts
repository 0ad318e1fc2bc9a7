// Lets the SQL suite, which names tables and columns as Kysely does, run on the Drizzle adapter.
import { desc, sql } from 'drizzle-orm'
import { BetterSQLiteSession } from 'drizzle-orm/better-sqlite3/session'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { drizzle as proxy } from 'drizzle-orm/sqlite-proxy'
import * as adapter from '../drizzle/index.ts'
import { connect } from '../kysely/connection.ts'
import { describeTables } from '../sql/record/tables.ts'
import { contextWith } from './context.ts'

/** What `drizzle-orm/better-sqlite3` makes, over libsql, which has the same synchronous methods. */
export const overSyncClient = (client, { casing }) => {
  const dialect = new sqlite.SQLiteSyncDialect({ casing })
  const session = new BetterSQLiteSession(client, dialect, undefined)
  return new sqlite.BaseSQLiteDatabase('sync', dialect, session, undefined)
}

export const overNodeSqlite = (client, config) =>
  proxy(
    async (text, params) => {
      const statement = client.prepare(text)
      statement.setReturnArrays(true)
      statement.setReadBigInts(true)
      const rounded = (value) => (typeof value === 'bigint' ? Number(value) : value)
      return { rows: statement.all(...params).map((row) => row.map(rounded)) }
    },
    undefined,
    config,
  )

const TYPES = {
  sqlite: {
    table: sqlite.sqliteTable,
    text: sqlite.text,
    integer: sqlite.integer,
    float: sqlite.real,
  },
  postgres: {
    table: pg.pgTable,
    text: pg.text,
    integer: pg.integer,
    decimal: pg.numeric,
    boolean: pg.boolean,
    json: pg.jsonb,
  },
  mysql: {
    table: mysql.mysqlTable,
    text: mysql.text,
    integer: mysql.int,
    decimal: mysql.decimal,
    json: mysql.json,
  },
}

/** A schema for tables that exist. drizzle/*.test.ts has schemas as people write them. */
export const schemaOf = async (kysely, names: string[]) => {
  const c = contextWith()
  const tables = await describeTables(await connect(kysely, c), names, 'now', c)
  const columnFor = ({ name, dialect, kind, isArray, defaultSql, isGenerated }) => {
    const column = ((!isArray && TYPES[dialect][kind]) || TYPES[dialect].text)(name)
    if (isGenerated) return column.generatedAlwaysAs(sql`null`)
    return defaultSql ? column.default(sql.raw(`(${defaultSql})`)) : column
  }
  const tableFor = ({ name, dialect, columns }) =>
    TYPES[dialect].table(
      name,
      Object.fromEntries(columns.map((each) => [each.name, columnFor(each)])),
    )
  return Object.fromEntries(tables.map((table) => [table.name, tableFor(table)]))
}

const mapValues = (object = {}, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]))

/** The suite makes its sources before there is a database, so each is built when first used. */
const lazily = (build, methods: string[], isLoader = false) => {
  let built: ReturnType<typeof build>
  const use = () => {
    built ??= build()
    return built
  }
  const calls = methods.map((method) => [method, (...args) => use()[method](...args)])
  return Object.assign(isLoader ? (...args) => use()(...args) : {}, Object.fromEntries(calls))
}

export const asKysely = (connection) => {
  const db = () => connection.drizzle
  const withColumns = (name, options) => {
    const table = connection.schema[name]
    const named = ['key', 'value', 'label', 'group', 'search', 'version', 'parent', 'position']
    const column = (key) => (Array.isArray(key) ? key.map(column) : (table[key] ?? key))
    const given = named.filter((option) => options[option])
    return {
      ...options,
      ...Object.fromEntries(given.map((option) => [option, column(options[option])])),
    }
  }
  const source = ({ from, by, columns, orderBy, referencedBy, ...options }) => {
    const table = connection.schema[from]
    const [column, direction] = orderBy?.split(' ') ?? []
    const [referring, foreignKey] = referencedBy?.split('.') ?? []
    return {
      ...withColumns(from, options),
      from: table,
      by: mapValues(by, (key) => table[key]),
      columns: columns && Object.fromEntries(columns.map((key) => [key, table[key]])),
      orderBy: direction ? desc(table[column]) : table[column],
      referencedBy: connection.schema[referring]?.[foreignKey],
    }
  }
  const owner = (options) => ({
    ...withColumns(options.table, options),
    table: connection.schema[options.table],
  })
  return {
    sqlOptions: (_, options) =>
      lazily(() => adapter.sqlOptions(db, source(options)), ['count'], true),
    sqlSearch: (_, options) =>
      lazily(() => adapter.sqlSearch(db, source(options)), ['search', 'find']),
    sqlRows: (_, options) =>
      lazily(() => adapter.sqlRows(db, source(options)), ['list', 'find', 'count']),
    sqlRecord: (_, options) =>
      adapter.sqlRecord(db, { ...owner(options), children: mapValues(options.children, owner) }),
  }
}
