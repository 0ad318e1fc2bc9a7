// Every database that the SQL tests run on. The servers join in when their URLs are set, and D1
// itself once e2e/runtimes is installed.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { PGlite } from '@electric-sql/pglite'
import { createClient } from '@libsql/client'
import { drizzle as drizzleD1 } from 'drizzle-orm/d1'
import { drizzle as drizzleLibsql } from 'drizzle-orm/libsql'
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzlePg } from 'drizzle-orm/node-postgres'
import { drizzle as drizzlePglite } from 'drizzle-orm/pglite'
import { drizzle as drizzlePostgresJs } from 'drizzle-orm/postgres-js'
import {
  type Dialect,
  Kysely,
  MysqlDialect,
  PGliteDialect,
  PostgresDialect,
  SqliteDialect,
  sql,
} from 'kysely'
import { D1Dialect } from 'kysely-d1'
import { PostgresJSDialect } from 'kysely-postgres-js'
import Libsql from 'libsql'
import { createPool } from 'mysql2'
import pg from 'pg'
import postgres3 from 'postgres'
import postgres4 from 'postgres4'
import { afterAll, beforeAll, describe } from 'vitest'
import type { D1Binding } from '../kysely/connection.ts'
import * as kysely from '../kysely/index.ts'
import { asKysely, overNodeSqlite, overSyncClient, schemaOf } from './drizzle.ts'
import { fakeD1 } from './fake-d1.ts'
import { hasMiniflare, startWorker } from './miniflare.ts'

export type Flavour = 'sqlite' | 'postgres' | 'mysql'

export type Driver =
  | 'node:sqlite'
  | 'libsql'
  | '@libsql/client'
  | 'a stand-in for D1'
  | 'D1'
  | 'PGlite'
  | 'pg'
  | 'postgres.js 3'
  | 'postgres.js 4'
  | 'mysql2'

interface Opened {
  dialect: Dialect
  /** Drizzle over the same database. */
  drizzle(config: object): object
  d1?: D1Binding
  close?(): Promise<void>
}

interface Target {
  driver: Driver
  flavour: Flavour
  enabled?: boolean
  /** For a driver that only one library has. */
  only?: Library
  open(library: Library): Promise<Opened>
}

const { POSTGRES_URL = '', MARIADB_URL = '' } = process.env

const onD1 = (d1: D1Binding) => ({
  dialect: new D1Dialect({ database: d1 as never }),
  d1,
  drizzle: (config) => drizzleD1(d1, config),
})

/** It takes seconds to start, so a file has one, with a database for each library. */
let miniflare: ReturnType<typeof startWorker> | undefined

const openMiniflare: Target['open'] = async (library) => {
  miniflare ??= startWorker('export default {}', { d1Databases: ['Kysely', 'Drizzle'] })
  return onD1(await miniflare.getD1Database(library))
}

const closeMiniflare = async () => {
  await miniflare?.dispose()
  miniflare = undefined
}

/** Several drivers share the PostgreSQL server, so each connection works in a schema of its own. */
const onPostgres = (driver: Driver, openIn: (schema: string) => Opened): Target => ({
  driver,
  flavour: 'postgres',
  enabled: Boolean(POSTGRES_URL),
  async open() {
    const schema = `hf_${crypto.randomUUID().slice(0, 8)}`
    const client = new pg.Client(POSTGRES_URL)
    await client.connect()
    await client.query(`create schema ${schema}`)
    const opened = openIn(schema)
    const close = async () => {
      await opened.close?.()
      await client.query(`drop schema ${schema} cascade`)
      await client.end()
    }
    return { ...opened, close }
  },
})

const onPostgresJs = (driver: Driver, postgres) =>
  onPostgres(driver, (schema) => {
    const open = () =>
      postgres(POSTGRES_URL, { connection: { search_path: schema }, onnotice() {} })
    // Drizzle changes how its client reads dates and JSON, so it gets its own.
    const own = open()
    return {
      dialect: new PostgresJSDialect({ postgres: open() }),
      drizzle: (config) => drizzlePostgresJs(own, config),
      close: () => own.end(),
    }
  })

/** It takes seconds to start, so the files of one process share it, and it is emptied in between. */
let sharedPglite: PGlite | undefined

const openPglite: Target['open'] = async () => {
  sharedPglite ??= Object.assign(new PGlite(), { close: async () => {} })
  const pglite = sharedPglite
  await pglite.exec('reset all; drop schema public cascade; create schema public')
  return {
    dialect: new PGliteDialect({ pglite }),
    drizzle: (config) => drizzlePglite(pglite, config),
  }
}

/** The tests look through a second connection, so this database is a file. */
const openLibsqlClient: Target['open'] = async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hf-libsql-'))
  const file = join(folder, 'test.db')
  const database = new Libsql(file)
  database.exec('pragma journal_mode = wal; pragma synchronous = off')
  const client = createClient({ url: `file:${file}` })
  return {
    dialect: new SqliteDialect({ database }),
    drizzle: (config) => drizzleLibsql(client, config),
    async close() {
      client.close()
      rmSync(folder, { recursive: true })
    },
  }
}

// Each driver keeps its default settings, as most programs do.
const TARGETS: Target[] = [
  {
    driver: 'node:sqlite',
    flavour: 'sqlite',
    async open() {
      const client = new DatabaseSync(':memory:')
      return {
        dialect: kysely.nodeSqliteDialect(client),
        drizzle: (config) => overNodeSqlite(client, config),
      }
    },
  },
  {
    driver: 'libsql',
    flavour: 'sqlite',
    async open() {
      const database = new Libsql(':memory:')
      return {
        dialect: new SqliteDialect({ database }),
        drizzle: (config) => overSyncClient(database, config),
      }
    },
  },
  { driver: '@libsql/client', flavour: 'sqlite', only: 'Drizzle', open: openLibsqlClient },
  { driver: 'a stand-in for D1', flavour: 'sqlite', open: async () => onD1(fakeD1()) },
  { driver: 'D1', flavour: 'sqlite', enabled: hasMiniflare, open: openMiniflare },
  { driver: 'PGlite', flavour: 'postgres', open: openPglite },
  onPostgres('pg', (schema) => {
    const pool = new pg.Pool({
      connectionString: POSTGRES_URL,
      options: `-c search_path=${schema}`,
    })
    return { dialect: new PostgresDialect({ pool }), drizzle: (config) => drizzlePg(pool, config) }
  }),
  onPostgresJs('postgres.js 3', postgres3),
  onPostgresJs('postgres.js 4', postgres4),
  {
    driver: 'mysql2',
    flavour: 'mysql',
    enabled: Boolean(MARIADB_URL),
    async open() {
      const pool = createPool(MARIADB_URL)
      return {
        dialect: new MysqlDialect({ pool }),
        drizzle: (config) => drizzleMysql(pool, config),
      }
    },
  },
]

const SERIAL = {
  sqlite: 'integer primary key',
  postgres: 'integer generated by default as identity primary key',
  mysql: 'integer auto_increment primary key',
}

export type Library = 'Kysely' | 'Drizzle'

/** The `sql…` functions are those of `library`. Tests set up and look through Kysely's `db`. */
export interface Connection<DB> extends Omit<typeof kysely, 'nodeSqliteDialect'> {
  readonly db: Kysely<DB>
  readonly drizzle: object
  readonly d1: D1Binding | undefined
  readonly flavour: Flavour
  readonly driver: Driver
  readonly library: Library
  /** Tells Drizzle of tables that a test has made or altered. */
  redescribe(...tables: string[]): Promise<void>
  /** What `library` has lately made of its queries. A test empties it before it looks. */
  readonly compiled: { sql: string; parameters: readonly unknown[] }[]
}

/** The columns of each table, where `SERIAL` is a generated key. */
type Tables<DB> = Record<keyof DB & string, string>

const spyOn = (owner, method: string, note) => {
  const original = owner[method].bind(owner)
  owner[method] = (...args) => {
    const result = original(...args)
    note(result)
    return result
  }
}

const runOn = ({ driver, flavour, open }: Target, library: Library, tables, suite) => {
  const connection = { flavour, driver, library, compiled: [], schema: {} }
  Object.assign(connection, library === 'Kysely' ? kysely : asKysely(connection))
  connection.redescribe = async (...names) => {
    if (library === 'Drizzle')
      Object.assign(connection.schema, await schemaOf(connection.db, names))
  }
  const drop = async () => {
    for (const table of Object.keys(tables).reverse()) {
      await sql`drop table if exists ${sql.table(table)}`.execute(connection.db)
    }
  }
  const note = ({ sql, parameters, params }) =>
    connection.compiled.push({ sql, parameters: parameters ?? params })
  let opened: Opened
  beforeAll(async () => {
    opened = await open(library)
    if (library === 'Kysely') {
      spyOn(opened.dialect, 'createQueryCompiler', (compiler) =>
        spyOn(compiler, 'compileQuery', note),
      )
    }
    const db = new Kysely({ dialect: opened.dialect })
    Object.assign(connection, { db, d1: opened.d1 })
    if (flavour === 'sqlite') await sql`pragma foreign_keys = on`.execute(db)
    await drop()
    for (const [table, columns] of Object.entries<string>(tables)) {
      const definition = sql.raw(columns.replace('SERIAL', SERIAL[flavour]))
      await sql`create table ${sql.table(table)} (${definition})`.execute(db)
    }
    if (library === 'Drizzle') {
      connection.drizzle = opened.drizzle({ casing: 'snake_case' })
      await connection.redescribe(...Object.keys(tables))
      spyOn(connection.drizzle.dialect, 'sqlToQuery', note)
    }
  })
  afterAll(async () => {
    await drop()
    await connection.db.destroy()
    await opened.close?.()
  })
  suite(connection)
}

/**
 * Runs `suite` on each driver and through each library, with `tables` made for it. Test files run
 * side by side on one MariaDB database, so each needs its own names.
 */
export const onEveryDatabase = <DB>(
  tablesFor: Tables<DB> | ((flavour: Flavour) => Tables<DB>),
  suite: (connection: Connection<DB>) => void,
  libraries: readonly Library[] = ['Kysely', 'Drizzle'],
): void => {
  afterAll(closeMiniflare)
  for (const target of TARGETS) {
    const { driver, flavour, enabled = true, only } = target
    const tables = typeof tablesFor === 'function' ? tablesFor(flavour) : tablesFor
    for (const library of libraries) {
      if (only && only !== library) continue
      // Miniflare is slow, so Drizzle meets it only in a full run, with the servers.
      const isSpared = driver === 'D1' && library === 'Drizzle' && !POSTGRES_URL
      describe.runIf(enabled && !isSpared)(`on ${driver} with ${library}`, () =>
        runOn(target, library, tables, suite),
      )
    }
  }
}
