import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { DatabaseSync } from 'node:sqlite'
import { nodeSqliteDialect } from 'hono-htmx-forms/kysely'
import { Kysely } from 'kysely'
import type { Db } from './schema.ts'
import { setUp } from './set-up.ts'

export const openSqlite = (file = ':memory:'): Promise<Db> => {
  if (file !== ':memory:') mkdirSync(dirname(file), { recursive: true })
  const database = new DatabaseSync(file)
  // Waits for another process's write instead of failing at once.
  database.exec('pragma busy_timeout = 10000')
  return setUp(new Kysely({ dialect: nodeSqliteDialect(database) }), 'sqlite')
}
