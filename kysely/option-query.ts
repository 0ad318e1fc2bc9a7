// What `sqlOptions` and `sqlSearch` share: how rows become options.
import type { Context } from 'hono'
import { sql } from 'kysely'
import { type OrderBy, parseOrder } from '../widgets/data/source.ts'
import type { Database, Row } from './dialect.ts'
import { type Column, type LooseRelation, openRelation, SOURCE, type Table } from './relation.ts'

/** A column of any table, as `table.column`. */
type Reference<DB> = { [T in Table<DB>]: `${T}.${Column<DB[T]>}` }[Table<DB>]

export interface OptionColumns<DB, Shape, Value> {
  /** The column that is submitted. `data` gets its type. */
  value: Value
  label: Column<Shape>
  /** A column to group the options under. */
  group?: Column<Shape>
  /** By default the label. */
  orderBy?: OrderBy<Column<Shape>>
  /** Leaves out the rows that this foreign key never points to, such as `'regions.country'`. */
  referencedBy?: Reference<DB>
}

export type LooseOptions = LooseRelation & OptionColumns<Record<string, Row>, Row, string>

/** The rows that can be options. */
export const openOptions = async <DB>(
  db: Database<DB>,
  config: LooseOptions,
  parents: object,
  c: Context,
) => {
  const relation = await openRelation(db, config, parents, c)
  const value = sql.ref(`${SOURCE}.${config.value}`)
  let query = relation.query.where(sql<boolean>`${value} is not null`)
  if (config.referencedBy) {
    const table = sql.table(config.referencedBy.replace(/\.[^.]*$/, ''))
    const link = sql.ref(config.referencedBy)
    query = query.where(sql<boolean>`exists (select 1 from ${table} where ${link} = ${value})`)
  }
  return { db: relation.db, query }
}

export const columnsOf = ({ value, label, group }: LooseOptions) => [
  ...new Set([value, label, group ?? value]),
]

export const orderOf = (orderBy: string) => {
  const { column, descending } = parseOrder(orderBy)
  return descending ? sql`${sql.ref(column)} desc` : sql.ref(column)
}

export const toOptions = <Option>(rows: Row[], { value, label, group }: LooseOptions) =>
  rows.map((row) => ({
    value: row[value],
    label: String(row[label] ?? row[value]),
    ...(group && row[group] !== null && { group: String(row[group]) }),
  })) as Option[]
