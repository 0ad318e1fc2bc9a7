import type { Context } from 'hono'
import type { Problem } from '../../form/messages/translate.ts'
import { isMalformedValue } from '../driver-errors.ts'
import { paramsOf } from '../plan/write.ts'
import { select } from '../query/query.ts'
import { raw, sql } from '../query/sql.ts'
import { narrowed, openRelation, type Source } from '../read/relation.ts'
import { because } from '../refusal.ts'
import type { Table } from '../table.ts'
import { decode, digitsSql } from '../values/decode.ts'
import { tablesOf, type UntypedRecord } from './load.ts'
import { describeTables } from './tables.ts'
import type { UniqueOptions } from './types.ts'
import { holding, nameOf } from './values.ts'

interface Candidate {
  value: unknown
  parents: object
  /** The key of the row being edited. */
  own: string | undefined
}

export const checkUnique = async (
  config: UntypedRecord,
  { column, ignoreCase, by, unscoped }: UniqueOptions<string, string> & { column: string },
  { value, parents, own }: Candidate,
  c: Context,
): Promise<Problem | undefined> => {
  const db = await config.connect(c)
  const [table] = (await describeTables(db, tablesOf(config), 'recent', c)) as [Table]
  const source: Source = {
    db,
    from: { table: table.name },
    column: (name) => nameOf(table.column(name)),
    store: (name, given) => table.column(name).codec?.store?.(given, {}) ?? given,
  }
  const scope = unscoped ? undefined : config.scope
  const relation = await openRelation({ open: async () => source, by, scope }, parents, c)
  const same = ignoreCase
    ? sql`lower(${nameOf(table.column(column))}) = lower(${value})`
    : holding(table, paramsOf(table, { [column]: value }))
  const key = table.column(config.key)
  try {
    // Two, in case one is the row being edited. As text too, since a driver may round a key.
    const digits = key.kind === 'binary' ? sql`null` : raw(digitsSql(key))
    const columns = { given: nameOf(key), digits }
    const rows = await select(db, { ...narrowed(relation, same).query, columns, limit: 2 })
    const isOther = rows.some(
      (row) => row.digits !== own && String(decode(key, row.given, row.digits)) !== own,
    )
    return isOther ? because('taken') : undefined
  } catch (error) {
    if (isMalformedValue(error)) return undefined
    throw error
  }
}
