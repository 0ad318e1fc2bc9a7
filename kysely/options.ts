import type { Context } from 'hono'
import type { MaybePromise } from '../form/maybe.ts'
import type { Database } from './dialect.ts'
import {
  columnsOf,
  type LooseOptions,
  type OptionColumns,
  openOptions,
  orderOf,
  toOptions,
} from './option-query.ts'
import { type Column, countOf, type RelationConfig, type RowOf, type Table } from './relation.ts'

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
    OptionColumns<DB, NoInfer<RowOf<DB, T, Queried>>, Value> & {
      /** Called when there are no options, to log it or to throw. */
      onEmpty?: (parents: Parents, c: Context) => MaybePromise<void>
    },
): SqlOptions<
  { value: NonNullable<RowOf<DB, T, Queried>[Value]>; label: string; group?: string },
  Parents & Record<NoInfer<By>, unknown>
> => {
  const config = options as LooseOptions
  const load = async (parents: Parents, c: Context) => {
    const { query } = await openOptions(db, config, parents, c)
    const rows = await query
      .select(columnsOf(config))
      .orderBy(orderOf(config.orderBy ?? config.label))
      .orderBy(config.value)
      .execute()
    if (rows.length === 0) await options.onEmpty?.(parents, c)
    return toOptions<never>(rows, config)
  }
  const count = async (parents: Parents, c: Context) =>
    countOf((await openOptions(db, config, parents, c)).query)
  return Object.assign(load, { count })
}
