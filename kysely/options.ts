import type { Context } from 'hono'
import { sql } from 'kysely'
import type { MaybePromise } from '../form/maybe.ts'
import type { Database, Row } from './dialect.ts'
import {
  type Column,
  countOf,
  findExactly,
  type LooseRelation,
  openRelation,
  type RelationConfig,
  type RowOf,
  SOURCE,
  type Table,
} from './relation.ts'
import { folded, type Match, matchesText, unlessUnstorable } from './text.ts'

/** A column of any table, as `table.column`. */
type Reference<DB> = { [T in Table<DB>]: `${T}.${Column<DB[T]>}` }[Table<DB>]

interface Columns<DB, Shape, Value> {
  /** The column that is submitted. `data` gets its type. */
  value: Value
  label: Column<Shape>
  /** A column to group the options under. */
  group?: Column<Shape>
  /** By default the label. */
  orderBy?: Column<Shape> | `${Column<Shape>} desc`
  /** Leaves out the rows that this foreign key never points to, such as `'regions.country'`. */
  referencedBy?: Reference<DB>
}

type LooseConfig = LooseRelation & Columns<Record<string, Row>, Row, string>

export interface SqlOption<Value> {
  value: Value
  label: string
  group?: string
}

type OptionOf<Shape, Value extends keyof Shape> = SqlOption<NonNullable<Shape[Value]>>

const open = async <DB>(db: Database<DB>, config: LooseConfig, parents: object, c: Context) => {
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

const columnsOf = ({ value, label, group }: LooseConfig) => [
  ...new Set([value, label, group ?? value]),
]

const orderOf = (orderBy: string) =>
  orderBy.endsWith(' desc') ? sql`${sql.ref(orderBy.slice(0, -5))} desc` : sql.ref(orderBy)

const toOptions = <Option>(rows: Row[], { value, label, group }: LooseConfig) =>
  rows.map((row) => ({
    value: row[value],
    label: String(row[label] ?? row[value]),
    ...(group && row[group] !== null && { group: String(row[group]) }),
  })) as Option[]

export interface SqlOptions<Option, Parents> {
  (parents: Parents, c: Context): Promise<Option[]>
  /** How many options there are, without loading them. */
  count(parents: Parents, c: Context): Promise<number>
}

/**
 * The options of a select, radio group or checkbox list, from a table or a query.
 *
 * @example
 * field.select({
 *   dependsOn: { country },
 *   options: sqlOptions(db, { from: 'regions', value: 'id', label: 'name', by: { country: 'country' } }),
 * })
 */
export const sqlOptions = <
  DB,
  Value extends Column<RowOf<DB, T, Queried>>,
  T extends Table<DB> = never,
  Queried = never,
  Parents extends object = object,
  By extends string = never,
>(
  db: Database<DB>,
  options: RelationConfig<DB, T, Queried, Parents, By> &
    Columns<DB, NoInfer<RowOf<DB, T, Queried>>, Value> & {
      /** Called when there are no options, to log it or to throw. */
      onEmpty?: (parents: Parents, c: Context) => MaybePromise<void>
    },
): SqlOptions<OptionOf<RowOf<DB, T, Queried>, Value>, Parents & Record<NoInfer<By>, unknown>> => {
  const config = options as LooseConfig
  const load = async (parents: Parents, c: Context) => {
    const { query } = await open(db, config, parents, c)
    const rows = await query
      .select(columnsOf(config))
      .orderBy(orderOf(config.orderBy ?? config.label))
      .orderBy(config.value)
      .execute()
    if (rows.length === 0) await options.onEmpty?.(parents, c)
    return toOptions<OptionOf<RowOf<DB, T, Queried>, Value>>(rows, config)
  }
  const count = async (parents: Parents, c: Context) =>
    countOf((await open(db, config, parents, c)).query)
  return Object.assign(load, { count })
}

export interface SqlSearch<Option, Parents> {
  search(
    query: { text: string; limit: number; offset: number },
    parents: Parents,
    c: Context,
  ): Promise<Option[]>
  find(values: readonly string[], parents: Parents, c: Context): Promise<Option[]>
}

/**
 * The options of a chooser, from a table or a query that is never loaded whole.
 *
 * @example
 * field.chooser({ options: sqlSearch(db, { from: 'cities', value: 'id', label: 'name' }) })
 */
export const sqlSearch = <
  DB,
  Value extends Column<RowOf<DB, T, Queried>>,
  T extends Table<DB> = never,
  Queried = never,
  Parents extends object = object,
  By extends string = never,
>(
  db: Database<DB>,
  options: RelationConfig<DB, T, Queried, Parents, By> &
    Omit<Columns<DB, NoInfer<RowOf<DB, T, Queried>>, Value>, 'value' | 'group'> & {
      value: Value
      /** The column to search, by default the label. */
      search?: Column<NoInfer<RowOf<DB, T, Queried>>>
      /** `prefix` by default. */
      match?: Match
    },
): SqlSearch<OptionOf<RowOf<DB, T, Queried>, Value>, Parents & Record<NoInfer<By>, unknown>> => {
  const config = options as LooseConfig
  const { search = config.label, match = 'prefix' } = options
  return {
    async search({ text, limit, offset }, parents, c) {
      const relation = await open(db, config, parents, c)
      const rows = relation.query
        .select(columnsOf(config))
        .$if(text !== '', (query) => query.where(matchesText(relation.db, search, text, match)))
        .orderBy(config.orderBy ? orderOf(config.orderBy) : folded(relation.db, search))
        .orderBy(config.value)
        .limit(limit)
        .offset(offset)
        .execute()
      return toOptions(await unlessUnstorable(text, rows, []), config)
    },
    async find(values, parents, c) {
      const relation = await open(db, config, parents, c)
      const query = relation.query.select(columnsOf(config))
      return toOptions(await findExactly({ ...relation, query }, config.value, values), config)
    },
  }
}
