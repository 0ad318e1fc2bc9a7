import type { Context } from 'hono'
import { loaderOf, type SqlOptions } from '../sql/read/options.ts'
import type { MaybePromise } from '../utils/async.ts'
import type { Database } from './connection.ts'
import { type AnyOptions, type OptionColumns, optionsOf, type With } from './option-columns.ts'
import type { Column, RelationConfig, RowOf, Table } from './relation.ts'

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
  Further extends Column<RowOf<DB, T, Queried>> = never,
>(
  db: Database<DB>,
  options: RelationConfig<DB, T, Queried, Parents, By> &
    OptionColumns<DB, NoInfer<RowOf<DB, T, Queried>>, Value, Further> & {
      /** Called when there are no options, to log it or to throw. */
      onEmpty?: (parents: Parents, c: Context) => MaybePromise<void>
    },
): SqlOptions<
  With<
    { value: NonNullable<RowOf<DB, T, Queried>[Value]>; label: string; group?: string },
    RowOf<DB, T, Queried>,
    NoInfer<Further>
  >,
  Parents & Record<NoInfer<By>, unknown>
> => loaderOf(optionsOf(db, options as AnyOptions)) as never
