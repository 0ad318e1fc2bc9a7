import type { Dialect } from '../table.ts'
import type { Catalog } from './catalog.ts'
import { mysql } from './mysql.ts'
import { postgres } from './postgres.ts'
import { sqlite } from './sqlite.ts'

export const catalogs: Record<Dialect, Catalog> = { mysql, postgres, sqlite }
