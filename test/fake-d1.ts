import { DatabaseSync, type SQLInputValue } from 'node:sqlite'

/** A D1 binding over SQLite, with D1's limits: 100 parameters, no transactions, errors as text. */
export const fakeD1 = () => {
  const database = new DatabaseSync(':memory:')

  const run = (sql: string, values: unknown[]) => {
    try {
      if (values.length > 100) throw new Error('too many SQL variables')
      if (/^\s*(begin|savepoint)/i.test(sql)) throw new Error('not authorized')
      const total = () => database.prepare('select total_changes() as n').get()?.n as number
      const before = total()
      const results = database.prepare(sql).all(...(values as SQLInputValue[]))
      return { results: results.map((row) => ({ ...row })), meta: { changes: total() - before } }
    } catch (error) {
      throw new Error(`D1_ERROR: ${(error as Error).message}: SQLITE_ERROR`)
    }
  }

  return {
    prepare: (sql: string) => ({
      bind: (...values: unknown[]) => ({ sql, values, all: async () => run(sql, values) }),
    }),
    async batch(statements: { sql: string; values: unknown[] }[]) {
      database.exec('begin')
      try {
        const results = statements.map(({ sql, values }) => run(sql, values))
        database.exec('commit')
        return results
      } catch (error) {
        database.exec('rollback')
        throw error
      }
    },
  }
}
