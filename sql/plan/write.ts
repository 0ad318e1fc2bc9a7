// A save as plain data, which an adapter turns into its library's statements.
import type { Context } from 'hono'
import { Problem } from '../../form/messages/translate.ts'
import type { Change, Changes } from '../../form/records/changes.ts'
import { toArray } from '../../utils/collections.ts'
import { same } from '../../utils/same.ts'
import type { Problems } from '../refusal.ts'
import type { Column, Constraint, Row, Table } from '../table.ts'
import { encode, encodeExactly, followsModel, type Param } from '../values/encode.ts'

/** By the author's names for the columns. */
export type Params = Record<string, Param>

/** Where in the form a write comes from. */
export interface Origin {
  /** The list, unless it is the record's own row. */
  list?: string
  /** The entry's place in that list. */
  index?: number | undefined
  /** The columns that the form has fields for, changed or not. */
  fields: readonly string[]
  /** The entry is a plain value, so it is itself the field. */
  isPlain?: boolean
}

export interface Write {
  action: 'insert' | 'update' | 'delete'
  table: Table
  values: Params
  where: Params
  /** A delete is also limited to the rows that have one of these. */
  among?: { column: string; values: readonly Param[] }
  /** Several rows may match, and one of them is meant. */
  isOneOfSeveral?: boolean
  /** The column that takes the key which the database gives the new record. */
  parentColumn?: string | undefined
  /** How many rows the list has once this one is inserted. */
  listSize?: number
  /** It only moves a value out of another row's way. */
  isParking?: boolean
  /** The row that an update changes, as it was read. */
  before?: Row
  origin: Origin
}

/** What planning may need to know. An adapter asks the database at most once for each. */
export interface Lookups {
  /** Any value that the column holds. */
  example(table: Table, column: string): Promise<unknown>
  constraints(): Promise<readonly Constraint[]>
}

export interface Planning extends Lookups {
  c: Context
  /** Collects what cannot be saved, so that the person hears of it all at once. */
  problems: Problems
}

/** The name of the nearest field: `items.2.qty`, else `items`, else `_form`. */
export const fieldName = ({ list, index, isPlain }: Origin, column?: string): string => {
  if (list === undefined) return column ?? '_form'
  if (index === undefined || column === undefined) return list
  return isPlain ? `${list}.${index}` : `${list}.${index}.${column}`
}

/** Values that no person typed: keys, a scope, positions. */
export const paramsOf = (table: Table, values: Row): Params =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, encode(table.column(name), value)]),
  )

/** A file's bytes. Any other column would get a word in place of the file, and lose it. */
const contentOf = (column: Column, value: unknown) => {
  const holdsBytes = column.kind === 'binary' || column.kind === 'other'
  if (value instanceof Blob && holdsBytes) return value.arrayBuffer()
  if (toArray(value).some((item) => item instanceof Blob)) {
    throw new Error(
      `"${column.name}" cannot hold a file. Store the file, and save its name or address`,
    )
  }
  return value
}

/** A program may give the stored value in another type, such as `true` for 1. */
const isAsStored = (column: Column, param: Param, stored: unknown): boolean =>
  stored !== undefined && typeof stored !== 'object' && !column.codec && column.kind !== 'json'
    ? same(param, encode(column, stored))
    : false

export const encodeChanges = async (
  planning: Planning,
  table: Table,
  changes: Changes,
  origin: Origin,
  before?: Row,
): Promise<Params> => {
  const params: Params = {}
  for (const [name, { value: given, timeZone, typedAs }] of changes) {
    const column = table.column(name)
    if (column.isGenerated) continue
    const value = await contentOf(column, given)
    const replaced = before?.[name]
    const needsExample = (replaced ?? '') === '' && followsModel(column, value)
    const model = needsExample ? await planning.example(table, name) : replaced
    const param = encodeExactly(column, value, { timeZone, typedAs, replaced, model })
    if (param instanceof Problem) planning.problems[fieldName(origin, name)] = param
    else if (!isAsStored(column, param, replaced)) params[name] = param
  }
  return params
}

export const without = (changes: Changes, names: readonly (string | undefined)[]) =>
  new Map<string, Change>([...changes].filter(([name]) => !names.includes(name)))

export const namesIn = (values: Readonly<Row>): string[] =>
  Object.keys(values).filter((name) => values[name] !== undefined)
