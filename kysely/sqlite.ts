import { SqliteDialect } from 'kysely'

/** The part of `node:sqlite`'s `DatabaseSync` that is used here. */
interface NodeSqlite {
  close(): void
  prepare(sql: string): {
    columns(): readonly unknown[]
    setReadBigInts?(enabled: boolean): void
    all(...values: never[]): unknown[]
    run(...values: never[]): { changes: number | bigint; lastInsertRowid: number | bigint }
    iterate(...values: never[]): IterableIterator<unknown>
  }
}

const toParameter = (value: unknown, divides: boolean): unknown => {
  if (typeof value === 'boolean') return BigInt(value)
  // node:sqlite binds every number as a float, which a text column stores as '7.0'. But in a
  // division an integer would drop the fraction.
  if (Number.isSafeInteger(value) && !divides) return BigInt(value as number)
  // It would take a first object for named parameters, and move the other values up by one.
  if (Object(value) === value && !ArrayBuffer.isView(value)) {
    throw new TypeError('SQLite cannot store a Date, a list or an object. Convert it to text first')
  }
  return value
}

/** An integer is a number where that is exact, and else text, which JSON and JSX keep whole. */
const narrow = (row: unknown): unknown => {
  const columns = row as Record<string, unknown>
  for (const name in columns) {
    const value = columns[name]
    if (typeof value !== 'bigint') continue
    columns[name] = Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  }
  return row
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
        statement.setReadBigInts?.(true)
        const divides = sql.includes('/')
        const bind = (values: readonly unknown[]) =>
          values.map((value) => toParameter(value, divides)) as never[]
        return {
          reader: statement.columns().length > 0,
          all: (values) => statement.all(...bind(values)).map(narrow),
          run: (values) => statement.run(...bind(values)),
          *iterate(values) {
            for (const row of statement.iterate(...bind(values))) yield narrow(row)
          },
        }
      },
    },
  })
