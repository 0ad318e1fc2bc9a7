import type { OptionSource } from '../form/options.ts'
import type { Database } from './dialect.ts'
import {
  columnsOf,
  type LooseOptions,
  type OptionColumns,
  openOptions,
  orderOf,
  toOptions,
} from './option-query.ts'
import {
  type Column,
  findExactly,
  type RelationConfig,
  type RowOf,
  type Table,
} from './relation.ts'
import { folded, type Match, matchesText, unlessUnstorable } from './text.ts'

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
    Omit<OptionColumns<DB, NoInfer<RowOf<DB, T, Queried>>, Value>, 'value' | 'group'> & {
      value: Value
      /** The column to search, by default the label. */
      search?: Column<NoInfer<RowOf<DB, T, Queried>>>
      /** `prefix` by default. */
      match?: Match
    },
): OptionSource<
  { value: NonNullable<RowOf<DB, T, Queried>[Value]>; label: string },
  Parents & Record<NoInfer<By>, unknown>
> => {
  const config = options as LooseOptions
  const { search = config.label, match = 'prefix' } = options
  return {
    async search({ text, limit, offset }, parents, c) {
      const relation = await openOptions(db, config, parents, c)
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
      const relation = await openOptions(db, config, parents, c)
      const query = relation.query.select(columnsOf(config))
      return toOptions(await findExactly({ ...relation, query }, config.value, values), config)
    },
  }
}
