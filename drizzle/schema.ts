// What a Drizzle schema says of its tables and columns.
import {
  type Column,
  getTableColumns,
  getTableName,
  getTableUniqueName,
  type Table,
} from 'drizzle-orm'

/** The engine's name for a table. */
export const idOf = (table: Table): string => getTableUniqueName(table)

export const columnsOf = (table: Table): Readonly<Record<string, Column>> => getTableColumns(table)

/** The key under which its table has a column. A key stands for itself. */
export const keyOf = (column: Column | string): string => {
  if (typeof column === 'string') return column
  // By name, since an alias of a table makes new columns on each use.
  const found = Object.entries(columnsOf(column.table) ?? {}).find(
    ([, { name }]) => name === column.name,
  )
  return found?.[0] ?? column.name
}

export const columnNamed = (table: Table, key: string): Column => {
  const columns = columnsOf(table)
  const column = Object.hasOwn(columns, key) ? columns[key] : undefined
  if (!column) throw new Error(`"${key}" is not a column of "${getTableName(table)}"`)
  return column
}

/** The settings that only some types of column have. */
interface Details {
  length?: number | undefined
  scale?: number | undefined
  precision?: number | undefined
  withTimezone?: boolean
  baseColumn?: Column
}

export const detailsOf = (column: Column): Details => column as Details

export const isDecimal = ({ columnType }: Column): boolean => /Numeric|Decimal/.test(columnType)
