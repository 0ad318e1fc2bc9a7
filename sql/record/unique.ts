import type { Context } from 'hono'
import { splitOffset } from '../../fields/date/zone.ts'
import type { Problem } from '../../form/messages/translate.ts'
import { isMalformedValue } from '../driver-errors.ts'
import { paramsOf } from '../plan/write.ts'
import { type Connection, select } from '../query/query.ts'
import { anyOf, raw, sql } from '../query/sql.ts'
import { narrowed, openRelation, type Source } from '../read/relation.ts'
import { because } from '../refusal.ts'
import type { Row, Table } from '../table.ts'
import { decode, digitsSql } from '../values/decode.ts'
import { encode, followsModel } from '../values/encode.ts'
import { readMoment } from '../values/times.ts'
import { tablesOf, type UntypedRecord } from './load.ts'
import { exampleOf } from './lookups.ts'
import { describeTables } from './tables.ts'
import type { UniqueOptions } from './types.ts'
import { bind, holding, nameOf } from './values.ts'

interface Candidate {
  value: unknown
  parents: object
  /** The key of the row being edited. */
  own: string | undefined
}

/** A time with an offset is saved in the notation of a text column, which may have none. */
const spellingsOf = async (db: Connection, table: Table, name: string, value: unknown) => {
  const column = table.column(name)
  if (!readMoment(value)?.offset || !followsModel(column, value)) return [value]
  const model = await exampleOf(db, table, name)
  const saved = readMoment(model)?.offset ? value : splitOffset(value)[0]
  return [value, encode(column, saved, { model })]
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
    store(name, given) {
      const type = table.column(name)
      // MariaDB reads no offset.
      const isTimestamp = type.kind === 'dateTime' || type.kind === 'instant'
      if (isTimestamp && readMoment(given)?.offset) return bind(type, encode(type, given))
      return type.codec?.store?.(given, {}) ?? given
    },
  }
  const scope = unscoped ? undefined : config.scope
  const spelled: Row = { ...parents }
  for (const [parent, name] of Object.entries(by ?? {})) {
    const spellings = await spellingsOf(db, table, name, spelled[parent])
    if (spellings.length > 1) spelled[parent] = spellings
  }
  const relation = await openRelation({ open: async () => source, by, scope }, spelled, c)
  const isHeld = (spelling: unknown) => holding(table, paramsOf(table, { [column]: spelling }))
  const same = ignoreCase
    ? sql`lower(${nameOf(table.column(column))}) = lower(${value})`
    : anyOf((await spellingsOf(db, table, column, value)).map(isHeld))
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
