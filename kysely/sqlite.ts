import { SqliteDialect } from 'kysely'

/** The part of `node:sqlite`'s `DatabaseSync` that is used here. */
interface NodeSqlite {
  close(): void
  prepare(sql: string): {
    columns(): readonly unknown[]
    all(...values: never[]): unknown[]
    run(...values: never[]): { changes: number | bigint; lastInsertRowid: number | bigint }
    iterate(...values: never[]): IterableIterator<unknown>
  }
}

/**
 * A Kysely dialect for `node:sqlite`. Kysely's own expects better-sqlite3, and given a
 * `DatabaseSync` it answers every query with no rows.
 *
 * @example
 * const db = new Kysely<Schema>({ dialect: nodeSqliteDialect(new DatabaseSync('app.db')) })
 */
export const nodeSqliteDialect = (database: NodeSqlite): SqliteDialect =>
  new SqliteDialect({
    database: {
      close: () => database.close(),
      prepare: (sql) => {
        const statement = database.prepare(sql)
        return {
          reader: statement.columns().length > 0,
          all: (values) => statement.all(...(values as never[])),
          run: (values) => statement.run(...(values as never[])),
          iterate: (values) => statement.iterate(...(values as never[])),
        }
      },
    },
  })
