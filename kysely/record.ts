import type { Insertable, Selectable } from 'kysely'
import { type PerRequest, perRequest } from '../form/definition/settings.ts'
import type { UntypedRecord } from '../sql/record/load.ts'
import { recordOf } from '../sql/record/record.ts'
import type { ChildOptions, RecordOptions, SqlRecord } from '../sql/record/types.ts'
import { connect, type D1Binding, type Database } from './connection.ts'
import type { Column, Table } from './relation.ts'

/** A table whose rows belong to a record. */
type ChildConfig<DB> = {
  [T in Table<DB>]: { table: T } & ChildOptions<Column<Selectable<DB[T]>>, Selectable<DB[T]>>
}[Table<DB>]

interface RecordConfig<Shape, Name, Key, Version, Children> extends RecordOptions<Shape> {
  table: Name
  /** The primary key. */
  key: Key
  /** An integer column that counts saves. The form carries it in a hidden field. */
  version?: Version
  /** Child tables, each under the name of its field. */
  children?: Children
  /** On Cloudflare D1, the binding: saving then uses one batch, as D1 has no transactions. */
  d1?: PerRequest<D1Binding | undefined>
}

type Loaded<Columns, Version = never> = {
  [K in keyof Selectable<Columns>]: K extends Version
    ? string
    : number extends Given<Columns, K>
      ? AsDigits<AsText<Selectable<Columns>[K]>>
      : AsText<Selectable<Columns>[K]>
}

type Given<Columns, K> = Insertable<Columns>[K & keyof Insertable<Columns>]

/** Text in a column that takes numbers is a number's digits, which any number field can start with. */
type AsDigits<Value> = number extends Value
  ? Value
  : string extends Value
    ? Exclude<Value, string> | `${number}`
    : Value

/** Dates and pg's intervals are ISO text. */
type AsText<Value> = Value extends Date | { toPostgres(): string }
  ? string
  : Value extends Date[]
    ? string[]
    : Value

/** What else a column of this type can be given: a tick, exact digits, a file. */
type Alternatives<Value> = Value extends number | bigint
  ? boolean | number | string
  : Value extends string
    ? boolean
    : Value extends Uint8Array | ArrayBuffer
      ? boolean | Uint8Array | Blob
      : Value extends (infer Item)[]
        ? readonly (AsText<Item> | Alternatives<Item>)[]
        : never

/** What the column gives, what the schema lets an insert give it, or an alternative. */
type Accepted<Columns, K extends keyof Selectable<Columns>> =
  AsText<Selectable<Columns>[K] | Given<Columns, K>> | Alternatives<Selectable<Columns>[K]>

type Writable<Columns, Managed> = {
  [K in keyof Selectable<Columns>]?: K extends Managed ? unknown : Accepted<Columns, K>
}

type ColumnsOf<DB, C> = C extends { table: infer T extends keyof DB } ? DB[T] : never
type ShapeOf<DB, C> = Selectable<ColumnsOf<DB, C>>

type LoadedChildren<DB, Children> = {
  -readonly [K in keyof Children]: Children[K] extends { value: infer V extends string }
    ? AsText<ShapeOf<DB, Children[K]>[V & keyof ShapeOf<DB, Children[K]>]>[]
    : Loaded<ColumnsOf<DB, Children[K]>>[]
}

type WritableEntry<DB, C> = C extends { key: infer Key extends string }
  ? Writable<ColumnsOf<DB, C>, Key>
  : C extends { value: infer V extends keyof ShapeOf<DB, C> }
    ? ShapeOf<DB, C>[V] | Accepted<ColumnsOf<DB, C>, V>
    : never

type WritableChildren<DB, Children> = {
  [K in keyof Children]?: readonly WritableEntry<DB, Children[K]>[] | null
}

type RowLists<Children> = {
  [K in keyof Children]: Children[K] extends { key: string } ? K : never
}[keyof Children]

/**
 * Loads a row and its child rows into a form, and saves what changed in one transaction.
 *
 * @example
 * const orders = sqlRecord(db, {
 *   table: 'orders',
 *   key: 'id',
 *   editing: (c) => c.req.param('id'),
 *   children: { items: { table: 'order_items', key: 'id', parent: 'order_id' } },
 * })
 * formRoutes(orderForm, {
 *   initial: orders.load,
 *   onSubmit: async (data, c) => {
 *     const { key, refusal } = await orders.save(data, c)
 *     return refusal ?? c.redirect(`/orders/${key}`, 303)
 *   },
 * })
 */
export const sqlRecord = <
  DB,
  T extends Table<DB>,
  Key extends Column<Selectable<DB[T]>>,
  Version extends Column<Selectable<DB[T]>> = never,
  const Children extends Record<string, ChildConfig<DB>> = Record<never, never>,
>(
  database: Database<DB>,
  options: RecordConfig<Selectable<DB[T]>, T, Key, Version, Children>,
): SqlRecord<
  Selectable<DB[T]>,
  Selectable<DB[T]>[Key],
  Loaded<DB[T], Version> & LoadedChildren<DB, Children>,
  Writable<DB[T], Key | Version> & WritableChildren<DB, Children>,
  RowLists<Children>
> =>
  recordOf({
    ...(options as unknown as UntypedRecord),
    connect: async (c) => connect(database, c, await perRequest(options.d1, c)),
  }) as never
