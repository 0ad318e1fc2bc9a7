import type { Db } from './db/schema.ts'

export interface AppEnv {
  Variables: { db: Db }
}
