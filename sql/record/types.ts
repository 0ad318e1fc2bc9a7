// What `sqlRecord` takes and gives, whichever library names its tables and columns.
import type { Context } from 'hono'
import type { Problem } from '../../form/messages/translate.ts'
import type { Saved } from '../../form/records/refusals.ts'
import type { MaybePromise } from '../../utils/async.ts'
import type { RowSource } from '../../widgets/row-sources/source.ts'
import type { Scope } from '../scope.ts'
import type { Row } from '../table.ts'

export type { Saved }

export interface RecordOptions<Shape> {
  /** The key of the row being edited, or `undefined` for a new one. By default always new. */
  editing?: (c: Context) => MaybePromise<string | number | undefined>
  /** Only such rows can be loaded, saved and listed by `resourceRoutes`, and new rows get these values. */
  scope?: Scope<Shape>
  /** Makes a key where the database does not, such as `() => crypto.randomUUID()`. */
  newKey?: (c: Context) => MaybePromise<string | number>
}

export type ChildOptions<Column, Shape> = {
  /** The column that points to the record. */
  parent: Column
  /** A column that keeps the order. A new list is counted from 0. */
  position?: Column
  /** Further columns that every child has: only such rows are read, and new ones get them. */
  scope?: Scope<Shape>
} & (
  | {
      /** For `field.rows`: the primary key, which each row carries in a `field.primaryKey`. */
      key: Column
      /** Makes a key where the database does not, such as `() => crypto.randomUUID()`. */
      newKey?: (c: Context) => MaybePromise<string | number>
      value?: never
    }
  | {
      /** For a list of plain values, such as checkboxes over a link table: their column. */
      value: Column
      key?: never
      newKey?: never
    }
)

export interface UniqueOptions<Column, By extends string> {
  /** Compares in lower case. Give the column a unique index that does the same. */
  ignoreCase?: boolean
  /** Unique only among the rows that share these parents: `{ team: 'team_id' }`. */
  by?: Readonly<Record<By, Column>>
  /** Unique in the whole table, and not only within the record's scope. */
  unscoped?: boolean
}

type EntryOf<List> = List extends readonly (infer Entry)[] ? Entry : never

/** The keys of `Sent`, and of the rows of its `Lists`, that nothing would store. */
type Strays<Sent, Data, Lists> =
  | Exclude<keyof Sent, keyof Data>
  | {
      [K in Lists & keyof Sent & keyof Data & string]: `${K}.${Exclude<
        keyof EntryOf<Sent[K]> & string,
        keyof EntryOf<Data[K]>
      >}`
    }[Lists & keyof Sent & keyof Data & string]

/** In place of data with a stray key stands a sentence, which the compiler then quotes. */
type Storable<Sent, Data, Lists> = [Strays<Sent, Data, Lists>] extends [never]
  ? Sent & Data
  : `${Strays<Sent, Data, Lists> & string} is not a column or a child table`

/** A list of a record's table. */
export interface Listing {
  /** The list's rows, within the record's scope. */
  rows: RowSource<Row>
  /** Throws if a new row could not be given the list's scope. */
  checkNew?: ((c: Context) => Promise<void>) | undefined
}

/** `Lists` are the children whose entries are rows, and `Column` is what else may name a column. */
export interface SqlRecord<Shape, Key, Values, Data, Lists = never, Column = never> {
  /** The name of the primary key. */
  key: string
  /** For `resourceRoutes`. Not part of the public API. */
  '~listing'(rows: RowSource<Row>): Listing
  /** The same record for this key, or for a new row. Once it is loaded, `unique` skips that row. */
  at(key: string | number | bigint | undefined): SqlRecord<Shape, Key, Values, Data, Lists, Column>
  /** For `initial`: the row being edited with its children. One that is missing answers 404. */
  load(c: Context): Promise<Partial<Values>>
  /** For `onSubmit`: writes what the person changed. Every key of `data` must be a column or a child table. */
  save<Sent extends object>(data: Storable<Sent, Data, Lists>, c: Context): Promise<Saved<Key>>
  /** Removes the row with its children, unless it is in use. One that is missing answers 404. */
  remove(c: Context): Promise<Saved<Key>>
  /** For `check`: refuses a value that another row has. */
  unique<By extends string = never>(
    column: (keyof Shape & string) | Column,
    options?: UniqueOptions<(keyof Shape & string) | Column, By>,
  ): (
    value: unknown,
    parents: Record<NoInfer<By>, unknown>,
    c: Context,
  ) => Promise<Problem | undefined>
}
