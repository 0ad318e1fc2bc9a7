import { DatabaseSync, type SQLInputValue } from 'node:sqlite'

const SQLITE_CONSTRAINT = 19

const asD1Error = (error) => {
  const code = error.errcode % 256 === SQLITE_CONSTRAINT ? 'SQLITE_CONSTRAINT' : 'SQLITE_ERROR'
  return new Error(`D1_ERROR: ${error.message}: ${code}`)
}

/** Results come as JSON, which rounds a large integer and has no bytes. */
const asD1Value = (value: unknown) =>
  typeof value === 'bigint' ? Number(value) : value instanceof Uint8Array ? [...value] : value

/** A D1 binding over SQLite, with D1's limits: 100 parameters, no transactions, errors as text. */
export const fakeD1 = () => {
  const database = new DatabaseSync(':memory:')

  const run = (sql: string, values: unknown[]) => {
    try {
      if (values.length > 100) throw new Error('too many SQL variables')
      if (/^\s*(begin|savepoint)/i.test(sql)) throw new Error('not authorized')
      if (values.some((value) => typeof value === 'bigint')) throw new Error('bigint not supported')
      const total = () => database.prepare('select total_changes() as n').get()?.n as number
      const before = total()
      const statement = database.prepare(sql)
      statement.setReadBigInts(true)
      const results = statement
        .all(...(values as SQLInputValue[]))
        .map((row) =>
          Object.fromEntries(Object.entries(row).map(([name, value]) => [name, asD1Value(value)])),
        )
      return { results, meta: { changes: total() - before } }
    } catch (error) {
      throw asD1Error(error)
    }
  }

  return {
    prepare: (sql: string) => ({
      bind: (...values: unknown[]) => ({
        sql,
        values,
        all: async () => run(sql, values),
        run: async () => run(sql, values),
        raw: async () => run(sql, values).results.map(Object.values),
      }),
    }),
    async batch(statements: { sql: string; values: unknown[] }[]) {
      database.exec('begin')
      try {
        const results = statements.map(({ sql, values }) => run(sql, values))
        run('commit', [])
        return results
      } catch (error) {
        if (database.isTransaction) database.exec('rollback')
        throw error
      }
    },
  }
}
