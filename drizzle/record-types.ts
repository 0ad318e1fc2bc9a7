// What a record of Drizzle's tables loads, and what it accepts.
import type { Column, Table } from 'drizzle-orm'
import type { Row } from '../sql/table.ts'

export type Columns<T extends Table> = T['_']['columns']

type Decimal = `${string}${'Numeric' | 'Decimal'}`

type Blank<C extends Column> = C['_']['notNull'] extends true ? never : null

/** Dates are ISO text, unless they come from a type of the author's own. */
export type Loaded<C extends Column> =
  | Blank<C>
  | (C['_']['dataType'] extends 'date'
      ? string
      : C['_']['columnType'] extends Decimal
        ? `${number}`
        : C['_']['dataType'] extends 'array'
          ? C['_']['data'] extends Date[]
            ? string[]
            : C['_']['data']
          : C['_']['data'])

/** What else each kind of column can be given: a tick, exact digits, ISO text, a file. */
interface Alternatives<C extends Column> {
  number: boolean | string | bigint
  bigint: boolean | string | number
  string: C['_']['columnType'] extends Decimal ? number | bigint : boolean
  date: string
  buffer: Uint8Array | Blob
  array: C['_']['data'] extends (infer Item)[]
    ? readonly (Item extends Date ? Item | string : Item)[]
    : never
}

type Accepted<C extends Column> =
  Blank<C> | C['_']['data'] | Alternatives<C>[C['_']['dataType'] & keyof Alternatives<C>]

/** A column's key in its table. */
type KeyIn<T extends Table, C> = C extends Column
  ? {
      [K in keyof Columns<T>]: Columns<T>[K]['_']['name'] extends C['_']['name'] ? K : never
    }[keyof Columns<T>]
  : never

export type LoadedRow<T extends Table, Version = never> = {
  [K in keyof Columns<T>]: K extends KeyIn<T, Version> ? string : Loaded<Columns<T>[K]>
}

export type WritableRow<T extends Table, Managed> = {
  [K in keyof Columns<T>]?: K extends KeyIn<T, Managed> ? unknown : Accepted<Columns<T>[K]>
}

export type PrimaryKey<T extends Table> = Extract<
  Columns<T>[keyof Columns<T>],
  { _: { isPrimaryKey: true } }
>

/** A column's type does not lead to its table's, so a child has rows of known shape only with `table`. */
export type LoadedChildren<Children> = {
  -readonly [K in keyof Children]: Children[K] extends { value: infer Value extends Column }
    ? Loaded<Value>[]
    : Children[K] extends { table: infer T extends Table }
      ? LoadedRow<T>[]
      : object[]
}

export type WritableChildren<Children> = {
  [K in keyof Children]?:
    | readonly (Children[K] extends { value: infer Value extends Column }
        ? Accepted<Value>
        : Children[K] extends { table: infer T extends Table }
          ? WritableRow<T, PrimaryKey<T> | Children[K]['key' & keyof Children[K]]>
          : Row)[]
    | null
}

export type RowLists<Children> = {
  [K in keyof Children]: Children[K] extends { value: Column } ? never : K
}[keyof Children]
