import type { OptionSource } from '../form/definition/options.ts'
import { optionSourceOf } from '../sql/read/search.ts'
import type { Match } from '../sql/read/text.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import type { Database } from './connection.ts'
import { type AnyOptions, type OptionColumns, optionsOf, type With } from './option-columns.ts'
import type { Column, RelationConfig, RowOf, Table } from './relation.ts'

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
  Further extends Column<RowOf<DB, T, Queried>> = never,
>(
  db: Database<DB>,
  options: RelationConfig<DB, T, Queried, Parents, By> &
    Omit<
      OptionColumns<DB, NoInfer<RowOf<DB, T, Queried>>, Value, never>,
      'value' | 'group' | 'columns'
    > & {
      value: Value
      /** Further columns for each option to carry, which `optionOf` gives. */
      columns?: readonly Further[]
      /** The columns to search, by default the label's. */
      search?: OneOrMany<Column<NoInfer<RowOf<DB, T, Queried>>>>
      /** `prefix` by default. */
      match?: Match
    },
): OptionSource<
  With<
    { value: NonNullable<RowOf<DB, T, Queried>[Value]>; label: string },
    RowOf<DB, T, Queried>,
    NoInfer<Further>
  >,
  Parents & Record<NoInfer<By>, unknown>
> =>
  optionSourceOf({
    ...optionsOf(db, options as AnyOptions),
    search: toArray<string>(options.search),
  }) as never
