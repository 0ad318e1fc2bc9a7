import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import type { Db } from './schema.ts'
import { setUp } from './set-up.ts'

export const openPostgres = (url: string): Promise<Db> => {
  const pool = new pg.Pool({ connectionString: url })
  // Without a listener, an idle connection that the server drops would end the process.
  pool.on('error', (error) => console.error(`PostgreSQL: ${error.message}`))
  return setUp(new Kysely({ dialect: new PostgresDialect({ pool }) }), 'postgres')
}
