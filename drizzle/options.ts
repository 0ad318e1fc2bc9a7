import { Column, is, SQL, sql } from 'drizzle-orm'
import type { Context } from 'hono'
import type { OptionSource } from '../form/definition/options.ts'
import { native } from '../sql/query/sql.ts'
import { loaderOf, type SqlOptions, type UntypedOptions } from '../sql/read/options.ts'
import { optionSourceOf } from '../sql/read/search.ts'
import type { Match } from '../sql/read/text.ts'
import type { MaybePromise } from '../utils/async.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import { type OrderBy, parseOrder } from '../widgets/row-sources/source.ts'
import type { AnyDatabase, Database } from './database.ts'
import {
  type AnyRelation,
  type ColumnOf,
  type FromOption,
  type Limits,
  type Readable,
  type RowOf,
  relationOf,
  type ValueIn,
} from './relation.ts'

interface OptionColumns<From> {
  /** A column, or several to join with spaces. */
  label: OneOrMany<ColumnOf<From>>
  /** A column, or `desc(column)`. By default the label. */
  orderBy?: Column | SQL | OrderBy<keyof RowOf<From> & string>
  /** Leaves out the rows that this foreign key never points to, such as `regions.country`. */
  referencedBy?: Column
}

interface Chosen<Instance, From, Parents, Value, Further> {
  /** A table, a view, a select query or a function that gives one. By default the table of `value`. */
  from?: FromOption<Instance, From, Parents>
  /** The column that is submitted. `data` gets its type, or the digits of a `bigint`. */
  value: Value
  /** Further columns for each option to carry, which `optionOf` gives: `{ price: tracks.price }`. */
  columns?: Further
}

type Submitted<Value> = Value extends bigint ? string : NonNullable<Value>

type OptionOf<From, Value, Further, Rest = unknown> = {
  value: Submitted<ValueIn<From, Value>>
  label: string
} & Rest & { -readonly [K in keyof Further]: ValueIn<From, Further[K]> }

type AnyOptions = Partial<AnyRelation> &
  OptionColumns<never> & {
    value: ColumnOf<never>
    group?: ColumnOf<never>
    search?: OneOrMany<ColumnOf<never>>
    columns?: Record<string, ColumnOf<never>>
    match?: Match
  } & Pick<UntypedOptions, 'onEmpty'>

const orderIn = (orderBy: Column | SQL | string, keyFor: (column: Column) => string) => {
  if (typeof orderBy === 'string') return parseOrder(orderBy)
  if (!is(orderBy, SQL)) return { column: keyFor(orderBy), descending: false }
  const [, column, direction, ...more] = orderBy.queryChunks
  const word = `${Object(direction).value}`.trim()
  if (!is(column, Column) || !['asc', 'desc'].includes(word) || more.length > 0) {
    throw new Error(
      '`orderBy` takes a column, `asc(column)` or `desc(column)`. Select any other expression in `from`',
    )
  }
  return { column: keyFor(column), descending: word === 'desc' }
}

const referenceIn = (column: Column): UntypedOptions['referencedBy'] => ({
  from: { query: native(sql`(select ${column} as target from ${column.table})`) },
  column: 'target',
})

const optionsOf = (database: Database, options: AnyOptions) => {
  const { value, label, group, search, columns = {}, orderBy, referencedBy } = options
  const from = options.from ?? (is(value, Column) ? value.table : undefined)
  if (!from) throw new Error(`Give \`from\`, or the column itself in place of "${value}"`)
  const { relation, keyFor } = relationOf(database, { ...options, from })
  return {
    ...relation,
    match: options.match,
    onEmpty: options.onEmpty,
    value: keyFor(value),
    label: toArray(label).map(keyFor),
    search: toArray(search).map(keyFor),
    group: group && keyFor(group),
    columns: Object.fromEntries(
      Object.entries(columns).map(([name, column]) => [name, keyFor(column)]),
    ),
    orderBy: orderBy ? orderIn(orderBy, keyFor) : undefined,
    referencedBy: referencedBy && referenceIn(referencedBy),
    submitted: (given: unknown) => (typeof given === 'bigint' ? `${given}` : given),
  }
}

/**
 * The options of a select, radio group or checkbox list, from a table or a query.
 *
 * @example
 * field.select({
 *   dependsOn: { country },
 *   options: sqlOptions(db, { value: regions.id, label: regions.name, by: { country: regions.country } }),
 * })
 */
export const sqlOptions = <
  Instance extends AnyDatabase,
  Value extends ColumnOf<From>,
  From extends Readable = never,
  Parents extends object = object,
  By extends string = never,
  const Further extends Record<string, ColumnOf<From>> = Record<never, never>,
>(
  db: Database<Instance>,
  options: Chosen<Instance, From, Parents, Value, Further> &
    Limits<NoInfer<From>, By> &
    OptionColumns<NoInfer<From>> & {
      /** A column to group the options under. */
      group?: ColumnOf<NoInfer<From>>
      /** Called when there are no options, to log it or to throw. */
      onEmpty?: (parents: Parents, c: Context) => MaybePromise<void>
    },
): SqlOptions<
  NoInfer<OptionOf<From, Value, Further, { group?: string }>>,
  Parents & Record<NoInfer<By>, unknown>
> => loaderOf(optionsOf(db, options as AnyOptions)) as never

/**
 * The options of a chooser, from a table or a query that is never loaded whole.
 *
 * @example
 * field.chooser({ options: sqlSearch(db, { value: people.id, label: [people.firstName, people.lastName] }) })
 */
export const sqlSearch = <
  Instance extends AnyDatabase,
  Value extends ColumnOf<From>,
  From extends Readable = never,
  Parents extends object = object,
  By extends string = never,
  const Further extends Record<string, ColumnOf<From>> = Record<never, never>,
>(
  db: Database<Instance>,
  options: Chosen<Instance, From, Parents, Value, Further> &
    Limits<NoInfer<From>, By> &
    OptionColumns<NoInfer<From>> & {
      /** The columns to search, by default the label's. */
      search?: OneOrMany<ColumnOf<NoInfer<From>>>
      /** `prefix` by default. */
      match?: Match
    },
): OptionSource<NoInfer<OptionOf<From, Value, Further>>, Parents & Record<NoInfer<By>, unknown>> =>
  optionSourceOf(optionsOf(db, options as AnyOptions)) as never
