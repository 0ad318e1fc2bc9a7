import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync, type SQLInputValue } from 'node:sqlite'
import { Kysely, SqliteDialect } from 'kysely'
import type { Db } from './schema.ts'
import { setUp } from './set-up.ts'

/** Kysely expects better-sqlite3. Given `node:sqlite` as it is, every query returns no rows. */
export const sqliteDialect = (file: string): SqliteDialect => {
  const database = new DatabaseSync(file)
  database.exec('pragma busy_timeout = 10000')
  return new SqliteDialect({
    database: {
      close: () => database.close(),
      prepare: (sql) => {
        const statement = database.prepare(sql)
        return {
          reader: statement.columns().length > 0,
          all: (values) => statement.all(...(values as SQLInputValue[])),
          run: (values) => statement.run(...(values as SQLInputValue[])),
          iterate: (values) => statement.iterate(...(values as SQLInputValue[])),
        }
      },
    },
  })
}

export const openSqlite = (file = ':memory:'): Promise<Db> => {
  mkdirSync(dirname(file), { recursive: true })
  return setUp(new Kysely({ dialect: sqliteDialect(file) }), 'sqlite')
}
