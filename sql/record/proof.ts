// A row policy, a trigger or `on conflict ignore` can skip a write without an error. A count that
// falls short does not prove it: a trigger may have put the row into a partition, or behind a view.
import { catalogs } from '../catalog/index.ts'
import type { Layout } from '../plan/record.ts'
import { paramsOf, type Write } from '../plan/write.ts'
import { allOf, anyOf, raw, type Sql, sql, subquery } from '../query/sql.ts'
import type { Table } from '../table.ts'
import { encode, type Param } from '../values/encode.ts'
import { canonicalNumber } from '../values/numbers.ts'
import { type Group, rowsOf } from './statements.ts'
import { bind, holding, nameOf } from './values.ts'

const [YES, NO] = [allOf([]), anyOf([])]

const countOf = (table: Table, where: Sql) =>
  subquery({ from: { table: table.name }, columns: { total: sql`count(*)` }, where })

/** The rows that an update or a delete is aimed at are there. */
export const isThere = (write: Write): Sql => sql`${countOf(write.table, rowsOf(write))} > 0`

const isGone = (write: Write) => sql`not (${isThere(write)})`

/** What the row held in each column that an update gives another value. */
const replacedBy = ({ table, values, before }: Write): [string, Param][] =>
  Object.entries(values).flatMap(([name, param]) => {
    const column = table.column(name)
    const meaning = (value: Param) => (column.kind !== 'text' && canonicalNumber(value)) || value
    const old = encode(column, before?.[name])
    return meaning(old) === meaning(param) ? [] : [[name, old]]
  })

/** A view's trigger may alter what it is given, so any change to the row will do. */
const wasUpdated = (write: Write): Sql => {
  const { table } = write
  const replaced = replacedBy(write)
  if (replaced.length === 0) return isThere(write)
  if (table.dialect !== 'sqlite' || !table.isView) return NO
  const asBefore = replaced.map(([name, old]) => {
    const column = table.column(name)
    return sql`${nameOf(column)} collate binary is ${bind(column, old)}`
  })
  return sql`${countOf(table, allOf([rowsOf(write), ...asBefore]))} = 0`
}

const wasInserted = ({ key, lists }: Layout, write: Write, parentKey: Sql): Sql => {
  const { table, values, origin, listSize = 1 } = write
  if (table.dialect === 'sqlite' && !table.isView) return NO
  const list = lists.find(({ name }) => name === origin.list)
  if (list) {
    const owner = { [list.parent]: values[list.parent] ?? parentKey }
    const siblings = holding(table, { ...paramsOf(table, list.scope), ...owner })
    return sql`${countOf(table, siblings)} >= ${raw(listSize)}`
  }
  const given = values[key]
  // There is nothing to find the row by, and SQLite counts no write to a view.
  if (given === undefined) return table.dialect === 'sqlite' ? YES : NO
  // The row may have been skipped because an older one has its key.
  const isNew = table.dialect === 'postgres' && !table.isView ? sql`age(xmin) <= 0` : YES
  return sql`${countOf(table, allOf([holding(table, { [key]: given }), isNew]))} > 0`
}

/**
 * Children that were kept may yet go with their record, by `on delete cascade`, so they are looked
 * for at the end. Those that would have lost their link to it by then are looked for at once.
 */
const wasRemoved = ({ lists }: Layout, writes: readonly Write[], write: Write): Sql => {
  const { table } = write
  const list = lists.find((list) => list.table === table)
  if (!list) return allOf(writes.map(isGone))
  const { name } = table.column(list.parent)
  const isUnlinked = catalogs[table.dialect].isUnlinkedOnDelete(table.place, name)
  return anyOf([isGone(write), sql`not (${isUnlinked})`])
}

const isRemoval = ({ action, origin }: Write) => action === 'delete' && origin.list === undefined

/** How many rows a statement is to write. A removal has not read its children, so no count will do. */
export const expectedOf = (group: Group): number =>
  isRemoval(group[0]) ? Infinity : (group[0].among?.values.length ?? group.length)

/**
 * SQL that holds, right after the statement of `group`, if the database has done it. `parentKey` is
 * SQL for the key of a new record.
 */
export const proofOf = (
  layout: Layout,
  groups: readonly Group[],
  group: Group,
  parentKey: Sql,
): Sql => {
  const write = group.at(-1) as Write
  if (isRemoval(write)) return wasRemoved(layout, groups.flat(), write)
  const isCounted =
    write.table.dialect === 'sqlite' ? sql`changes() >= ${raw(expectedOf(group))}` : NO
  if (write.action === 'insert') return anyOf([isCounted, wasInserted(layout, write, parentKey)])
  return anyOf([isCounted, write.action === 'update' ? wasUpdated(write) : isGone(write)])
}
