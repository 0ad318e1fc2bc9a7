import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { type Selectable, sql } from 'kysely'
import type { MaybePromise } from '../form/maybe.ts'
import type { Problem } from '../form/messages.ts'
import type { PerRequest } from '../form/settings.ts'
import type { D1Binding } from './atomic.ts'
import { type ChildConfig, loadChildren } from './children.ts'
import { type Database, equals, type Row } from './dialect.ts'
import { isMalformedValue } from './errors.ts'
import { type Column, findExactly, openRelation, type Scope, type Table } from './relation.ts'
import { because, conflict, type LooseRecord, type Saved, saveRecord } from './save.ts'
import { withIsoDates } from './values.ts'

interface RecordConfig<Shape, Name, Key, Version, Children> {
  table: Name
  /** The primary key. */
  key: Key
  /** The key of the row being edited, or `undefined` for a new one. By default always new. */
  editing?: (c: Context) => MaybePromise<string | number | undefined>
  /** An integer column that counts saves. The form carries it in a hidden field. */
  version?: Version
  /** Only such rows can be loaded and saved, and new rows get these values. */
  scope?: Scope<Shape>
  /** Child tables, each under the name of its field. */
  children?: Children
  /** Makes a key where the database does not, such as `() => crypto.randomUUID()`. */
  newKey?: (c: Context) => MaybePromise<string | number>
  /** On Cloudflare D1, the binding: saving then uses one batch, as D1 has no transactions. */
  d1?: PerRequest<D1Binding | undefined>
}

interface UniqueOptions<Shape, By extends string> {
  /** Compares in lower case. Give the column a unique index that does the same. */
  ignoreCase?: boolean
  /** Unique only among the rows that share these parents: `{ team: 'team_id' }`. */
  by?: Readonly<Record<By, Column<Shape>>>
  /** Unique in the whole table, and not only within the record's scope. */
  unscoped?: boolean
}

type Loaded<Shape, Version = never> = {
  [K in keyof Shape]: K extends Version ? string : IsoDate<Shape[K]>
}
type IsoDate<Value> = Value extends Date ? string : Value

/** A checkbox may fill a number column, since SQLite has no booleans. */
type Writable<Shape, Managed> = {
  [K in keyof Shape]?: K extends Managed
    ? unknown
    : IsoDate<Shape[K]> | (number extends Shape[K] ? boolean : never)
}

type ShapeOf<DB, C> = C extends { table: infer T extends keyof DB } ? Selectable<DB[T]> : never
type ValueOf<DB, C, V> = ShapeOf<DB, C>[V & keyof ShapeOf<DB, C>]

type LoadedChildren<DB, Children> = {
  -readonly [K in keyof Children]: Children[K] extends { value: infer V extends string }
    ? ValueOf<DB, Children[K], V>[]
    : Loaded<ShapeOf<DB, Children[K]>>[]
}

type WritableChildren<DB, Children> = {
  [K in keyof Children]?: Children[K] extends { key: infer Key extends string }
    ? readonly Writable<ShapeOf<DB, Children[K]>, Key>[] | null
    : Readonly<LoadedChildren<DB, Children>[K]> | null
}

export interface SqlRecord<Shape, Key, Values, Data> {
  /** For `initial`: the row being edited with its children. One that is missing answers 404. */
  load(c: Context): Promise<Partial<Values>>
  /** For `onSubmit`. Every key of `data` must be a column or a child table. */
  save<Sent extends Data>(
    data: Sent & Record<Exclude<keyof Sent, keyof Data>, never>,
    c: Context,
  ): Promise<Saved<Key>>
  /** For `check`: refuses a value that another row has. */
  unique<By extends string = never>(
    column: Column<Shape>,
    options?: UniqueOptions<Shape, By>,
  ): (
    value: unknown,
    parents: Record<NoInfer<By>, unknown>,
    c: Context,
  ) => Promise<Problem | undefined>
}

/**
 * Loads a row and its child rows into a form, and saves them in one transaction.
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
  Loaded<Selectable<DB[T]>, Version> & LoadedChildren<DB, Children>,
  Writable<Selectable<DB[T]>, Key | Version> & WritableChildren<DB, Children>
> => {
  const config = options as unknown as LooseRecord
  const { table, key, version, scope } = config
  const editing = async (c: Context) => (await options.editing?.(c))?.toString()

  const open = async (c: Context) => {
    const { db, query } = await openRelation(database, { from: table, scope }, {}, c)
    const all = { db, query: query.selectAll() }
    const wanted = await editing(c)
    const [stored] = wanted === undefined ? [] : await findExactly(all, key, [wanted])
    return { ...all, stored, isMissing: wanted !== undefined && !stored }
  }

  return {
    async load(c) {
      const { db, query, stored, isMissing } = await open(c)
      if (isMissing) throw new HTTPException(404, { message: 'Not found' })
      if (!stored) return {}
      const again = { db, query: query.where(equals(key, stored[key])) }
      const values: Row = { ...(await withIsoDates(again, [stored]))[0] }
      // As text, which is what a hidden field holds.
      if (version) values[version] = `${values[version] ?? ''}`
      for (const [name, child] of Object.entries(config.children ?? {})) {
        values[name] = await loadChildren(db, child, stored[key], c)
      }
      return values as never
    },

    async save(data, c) {
      const { db, stored, isMissing } = await open(c)
      return isMissing ? conflict() : (saveRecord(db, config, stored, data, c) as never)
    },

    unique:
      (column, { ignoreCase, by, unscoped } = {}) =>
      async (value, parents, c) => {
        const relation = { from: table, by, scope: unscoped ? undefined : scope }
        const { query } = await openRelation(database, relation, parents, c)
        const same = ignoreCase
          ? sql<boolean>`lower(${sql.ref(column)}) = lower(${value})`
          : equals(column, value)
        const own = await editing(c)
        try {
          // Two, in case one is the row being edited.
          const rows = await query.select(key).where(same).limit(2).execute()
          return rows.some((row) => String(row[key]) !== own) ? because('taken') : undefined
        } catch (error) {
          if (isMalformedValue(error)) return undefined
          throw error
        }
      },
  }
}
