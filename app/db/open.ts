import { env } from 'node:process'
import type { Db } from './schema.ts'

/** PostgreSQL when DATABASE_URL is set, else SQLite in DATABASE_FILE, which may be `:memory:`. */
export const openDatabase = async (): Promise<Db> =>
  env.DATABASE_URL
    ? (await import('./postgres.ts')).openPostgres(env.DATABASE_URL)
    : (await import('./sqlite.ts')).openSqlite(env.DATABASE_FILE || '.data/demo.sqlite')
