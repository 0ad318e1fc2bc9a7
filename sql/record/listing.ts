// A table's pages have one scope, the record's. This holds their list to it.
import type { Context } from 'hono'
import { filteredRows } from '../../widgets/row-sources/filtered-rows.ts'
import type { RowSource } from '../../widgets/row-sources/source.ts'
import { paramsOf } from '../plan/write.ts'
import { raw, sql } from '../query/sql.ts'
import { ref } from '../read/fetch.ts'
import { narrowed, type Relation, withinScope } from '../read/relation.ts'
import { configOf, rowSourceOf, type UntypedRows } from '../read/rows.ts'
import { scopeOf } from '../scope.ts'
import { quoteName, type Row } from '../table.ts'
import { readRecords } from './ahead.ts'
import { layoutOf, spellingsOf, type UntypedRecord } from './load.ts'
import type { Listing } from './types.ts'
import { holding, nameOf } from './values.ts'

/** The record's table, without its lists. */
const openTable = async (record: UntypedRecord, c: Context) => {
  const db = await record.connect(c)
  return { db, layout: { ...(await layoutOf(db, record, 'recent', c)), lists: [] } }
}

/** A query need not select the scope's columns, and may have another table's by those names. */
const narrowByKey = async (record: UntypedRecord, rows: Relation, key: string, c: Context) => {
  const { table, scope } = (await openTable(record, c)).layout
  if (Object.keys(scope).length === 0) return rows
  const from = raw(quoteName(table.dialect, table.place.schema, table.place.name))
  const where = holding(table, paramsOf(table, scope))
  const keys = sql`select ${nameOf(table.column(record.key))} from ${from} where ${where}`
  return narrowed(rows, sql`${ref(key)} in (${keys})`)
}

const scopedSqlRows = (record: UntypedRecord, list: UntypedRows) =>
  rowSourceOf({
    ...list,
    narrow: (rows, c) =>
      list.table === record.table
        ? withinScope(rows, record.scope, c)
        : narrowByKey(record, rows, list.key, c),
  })

const keysInScope = async (record: UntypedRecord, keys: readonly string[], c: Context) => {
  const { db, layout } = await openTable(record, c)
  if (Object.keys(layout.scope).length === 0) return new Set(keys)
  const spellings = keys.flatMap((key) => spellingsOf(layout, key))
  return new Set((await readRecords(db, layout, spellings))?.keys())
}

/** A new row gets the record's scope. If the list asks for more, the row would be nobody's, or another's. */
const checkSameScope = async (record: UntypedRecord, list: UntypedRows, c: Context) => {
  const { table, scope } = (await openTable(record, c)).layout
  for (const [name, value] of Object.entries(await scopeOf(list.scope, c))) {
    if (table.column(name).isUnknown || `${scope[name]}` === `${value}`) continue
    throw new Error(
      `The scopes of the grid's rows and of the record differ in "${name}", so a new row would not be in the list. Give the whole scope to sqlRecord, and narrow the list further in \`from\``,
    )
  }
}

export const listingOf = (record: UntypedRecord, rows: RowSource<Row>): Listing => {
  const list = configOf(rows)
  if (list?.scope && !record.scope) {
    throw new Error(
      "resourceRoutes: the grid's rows have a `scope` and the record has none. Move it to sqlRecord, where it limits the list too",
    )
  }
  if (!record.scope || record.scope === list?.scope) return { rows }
  if (!list) return { rows: filteredRows(rows, (keys, c) => keysInScope(record, keys, c)) }
  return {
    rows: scopedSqlRows(record, list),
    checkNew: list.scope && ((c) => checkSameScope(record, list, c)),
  }
}
