// What `sqlOptions` and `sqlSearch` share: which columns make an option.
import type { UntypedOptions } from '../sql/read/options.ts'
import type { Row } from '../sql/table.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import { type OrderBy, parseOrder } from '../widgets/row-sources/source.ts'
import type { Database } from './connection.ts'
import { type AnyRelation, type Column, relationOf, type Table } from './relation.ts'

/** A column of any table, as `table.column`. */
type Reference<DB> = { [T in Table<DB>]: `${T}.${Column<DB[T]>}` }[Table<DB>]

export interface OptionColumns<DB, Shape, Value, Further> {
  /** The column that is submitted. `data` gets its type. */
  value: Value
  /** A column, or several to join with spaces. */
  label: OneOrMany<Column<Shape>>
  /** A column to group the options under. */
  group?: Column<Shape>
  /** Further columns for each option to carry, which `optionOf` gives. */
  columns?: readonly Further[]
  /** By default the label. */
  orderBy?: OrderBy<Column<Shape>>
  /** Leaves out the rows that this foreign key never points to, such as `'regions.country'`. */
  referencedBy?: Reference<DB>
}

/** An option, with its further columns if there are any. */
export type With<Option, Shape, Further extends keyof Shape> = [Further] extends [never]
  ? Option
  : Option & Pick<Shape, Exclude<Further, keyof Option>>

export type AnyOptions = AnyRelation & OptionColumns<Record<string, Row>, Row, string, string>

const referenceIn = (reference: string) => {
  const dot = reference.lastIndexOf('.')
  return { from: { table: reference.slice(0, dot) }, column: reference.slice(dot + 1) }
}

export const optionsOf = <DB>(database: Database<DB>, options: AnyOptions): UntypedOptions => {
  const { label, columns = [], orderBy, referencedBy } = options
  return {
    ...options,
    ...relationOf(database, options),
    label: toArray(label),
    columns: Object.fromEntries(columns.map((column) => [column, column])),
    orderBy: orderBy ? parseOrder(orderBy) : undefined,
    referencedBy: referencedBy && referenceIn(referencedBy),
  }
}
