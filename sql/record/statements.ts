// Planned writes as statements.
import type { Write } from '../plan/write.ts'
import type { Assignments, Connection, Statement } from '../query/query.ts'
import { allOf, join, raw, type Sql, sql, subquery } from '../query/sql.ts'
import type { Column, Row } from '../table.ts'
import { digitsSql, exactSql } from '../values/decode.ts'
import type { Param } from '../values/encode.ts'
import { bind, bindAll, holding, nameOf } from './values.ts'

const isAmong = (column: Column, params: readonly Param[]): Sql => {
  const ref = nameOf(column)
  const isSimple = params.every((param) => typeof param === 'bigint' || typeof param === 'string')
  if (column.dialect === 'sqlite' && isSimple) {
    // One parameter, because D1 allows only 100.
    const items = params.map((param) => (typeof param === 'bigint' ? param : JSON.stringify(param)))
    return sql`${ref} collate binary in (select +value from json_each(${`[${items.join()}]`}))`
  }
  const list = join(params.map((param) => bind(column, param)))
  // MariaDB would delete 'A' along with 'a'.
  return column.dialect === 'mysql' && column.kind === 'text'
    ? sql`(${ref} in (${list}) and cast(convert(${ref} using utf8mb4) as binary) in (${list}))`
    : sql`${ref} in (${list})`
}

export const rowsOf = ({ table, where, among, isOneOfSeveral }: Write): Sql => {
  const conditions = [holding(table, where)]
  if (among) conditions.push(isAmong(table.column(among.column), among.values))
  if (isOneOfSeveral && table.dialect !== 'mysql') {
    const address = raw(table.dialect === 'postgres' ? 'ctid' : 'rowid')
    const first = subquery({
      from: { table: table.name },
      columns: { address },
      where: holding(table, where),
      limit: 1,
    })
    conditions.push(sql`${address} = ${first}`)
  }
  return allOf(conditions)
}

export const isRecordInsert = ({ action, origin }: Write): boolean =>
  action === 'insert' && origin.list === undefined

/** The writes of one statement: several new rows of a list, or any one write. */
export type Group = [Write, ...Write[]]

export const oneByOne = (writes: readonly Write[]): Group[] => writes.map((write) => [write])

/** D1's limit, and one that every other driver is well within. */
const MAX_PARAMETERS = { sqlite: 100, postgres: 2000, mysql: 2000 }

/** Bytes may be many, and a statement is limited in size too. */
const isSmall = ({ values }: Write) =>
  Object.values(values).every(
    (param) => !(param instanceof Uint8Array || typeof param === 'string') || param.length < 4000,
  )

/** Puts neighbouring inserts together where they fill the same columns. */
export const grouped = (db: Connection, writes: readonly Write[]): Group[] => {
  const groups: Group[] = []
  const joins = (group: Group, write: Write) => {
    const [first] = group
    const columns = Object.keys(write.values)
    const parameters = columns.length + 1 + (db.countDefaults?.(write.table.name) ?? 0)
    // A batch finds a new record's key through the last insert, which each row of a list replaces.
    const leadsList = groups.at(-2)?.[0].origin.list !== first.origin.list
    return (
      [first, write].every((each) => each.action === 'insert' && isSmall(each)) &&
      first.origin.list === write.origin.list &&
      `${Object.keys(first.values)}` === `${columns}` &&
      (group.length + 1) * parameters <= MAX_PARAMETERS[db.dialect] &&
      !(db.batch && first.parentColumn && leadsList)
    )
  }
  for (const write of writes) {
    const last = groups.at(-1)
    if (last && joins(last, write)) last.push(write)
    else groups.push([write])
  }
  return groups
}

/** `parentKey` is SQL for the key of a new record. */
export const statementOf = (group: Group, parentKey: Sql): Statement => {
  const [write] = group
  const { action, table } = write
  if (action === 'insert') {
    const rows = group.map(
      ({ values, parentColumn }): Assignments => ({
        ...bindAll(table, values),
        ...(parentColumn && { [parentColumn]: parentKey }),
      }),
    )
    return { action, table: table.name, rows }
  }
  const limit = write.isOneOfSeveral && table.dialect === 'mysql' ? 1 : undefined
  const target = { table: table.name, where: rowsOf(write), limit }
  return action === 'delete'
    ? { action, ...target }
    : { action, ...target, set: bindAll(table, write.values) }
}

/** The insert of a record, which answers with its key where the database can. */
export const recordInsertOf = ({ table, values }: Write, key: string): Statement => {
  const column = table.column(key)
  const given = table.dialect === 'sqlite' ? raw(exactSql(column.name)) : nameOf(column)
  const returning = { given, digits: raw(digitsSql(column)) }
  return {
    action: 'insert',
    table: table.name,
    rows: [bindAll(table, values)],
    ...(table.dialect !== 'mysql' && { returning }),
  }
}

/** The key in the answer to `recordInsertOf`: the driver's, unless that is rounded or a `Date`. */
export const keyIn = ({ codec }: Column, { given, digits }: Row): unknown => {
  const isRounded = Number.isInteger(given) && !Number.isSafeInteger(given)
  const plain = given instanceof Date || isRounded ? digits : given
  return codec && plain != null ? codec.load(given, plain) : plain
}
