import { type Column, getTableName, is, SQL, type Table } from 'drizzle-orm'
import type { Context } from 'hono'
import type { Child } from '../sql/record/children.ts'
import { recordOf } from '../sql/record/record.ts'
import type { ChildOptions, RecordOptions, SqlRecord } from '../sql/record/types.ts'
import type { Row } from '../sql/table.ts'
import { connect } from './connection.ts'
import type { Database } from './database.ts'
import type {
  Columns,
  Loaded,
  LoadedChildren,
  LoadedRow,
  PrimaryKey,
  RowLists,
  WritableChildren,
  WritableRow,
} from './record-types.ts'
import { columnsOf, idOf, keyOf } from './schema.ts'

type WithOptionalKey<Options> = Options extends { key: Column }
  ? Omit<Options, 'key'> & Partial<Pick<Options, 'key'>>
  : Options

/** A table whose rows belong to a record. Its `key` is by default its primary key. */
type ChildConfig = WithOptionalKey<ChildOptions<Column, Row>> & {
  /** The table of `parent`. Given, it lets the compiler check the rows. */
  table?: Table
}

interface RecordConfig<T extends Table, Key, Version, Children>
  extends RecordOptions<T['$inferSelect']> {
  table: T
  /** By default the column that is the primary key. */
  key?: Key
  /** An integer column that counts saves. The form carries it in a hidden field. */
  version?: Version
  /** Child tables, each under the name of its field. */
  children?: Children
}

const primaryKeyOf = (table: Table, otherwise: string): Column => {
  const column = Object.values(columnsOf(table)).find(({ primary }) => primary)
  if (!column)
    throw new Error(`No column of "${getTableName(table)}" has primaryKey(). Give ${otherwise}`)
  return column
}

/** Drawn beforehand, since MariaDB would not tell which key Drizzle gave. */
const keyMakerOf = ({ defaultFn }: Column) =>
  defaultFn &&
  (() => {
    const key = defaultFn()
    return (is(key, SQL) ? undefined : key) as string | number
  })

const keyIn = (table: Table, column: Column | string): string => {
  if (typeof column !== 'string' && idOf(column.table) !== idOf(table)) {
    throw new Error(
      `${getTableName(column.table)}.${keyOf(column)} is not a column of "${getTableName(table)}"`,
    )
  }
  return keyOf(column)
}

const childOf = ({
  parent,
  table = parent.table,
  position,
  key,
  value,
  scope,
  newKey,
}: ChildConfig): Child => {
  const shared = {
    table: idOf(table),
    parent: keyIn(table, parent),
    position: position && keyIn(table, position),
    scope,
  }
  return value
    ? { ...shared, value: keyIn(table, value) }
    : { ...shared, key: keyIn(table, key ?? primaryKeyOf(table, 'its `key` or `value`')), newKey }
}

/**
 * Loads a row and its child rows into a form, and saves what changed in one transaction.
 *
 * @example
 * const record = sqlRecord(db, {
 *   table: orders,
 *   editing: (c) => c.req.param('id'),
 *   children: { items: { table: items, parent: items.orderId } },
 * })
 */
export const sqlRecord = <
  T extends Table,
  Key extends Columns<T>[keyof Columns<T>] = PrimaryKey<T>,
  Version extends Columns<T>[keyof Columns<T>] = never,
  const Children extends Record<string, ChildConfig> = Record<never, never>,
>(
  database: Database,
  options: RecordConfig<T, Key, Version, Children>,
): SqlRecord<
  T['$inferSelect'],
  Loaded<Key>,
  LoadedRow<T, Version> & LoadedChildren<Children>,
  WritableRow<T, Key | Version> & WritableChildren<Children>,
  RowLists<Children>,
  Columns<T>[keyof Columns<T>]
> => {
  const { table, key = primaryKeyOf(table, '`key`'), version, editing, scope } = options
  const children = Object.entries<ChildConfig>(options.children ?? {})
  const tables = [table, ...children.map(([, { parent }]) => parent.table)]
  const config = {
    connect: (c: Context) => connect(database, tables, c),
    table: idOf(table),
    key: keyIn(table, key),
    version: version && keyIn(table, version),
    children: Object.fromEntries(children.map(([name, child]) => [name, childOf(child)])),
    newKey: options.newKey ?? keyMakerOf(key),
    editing,
    scope,
  }
  return recordOf(config, (column) => keyIn(table, column as Column | string)) as never
}
