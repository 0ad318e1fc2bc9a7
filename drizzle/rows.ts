import { type RowsOptions, rowSourceOf } from '../sql/read/rows.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import type { RowSource } from '../widgets/row-sources/source.ts'
import type { AnyDatabase, Database } from './database.ts'
import {
  type AnyRelation,
  type ColumnOf,
  type FromOption,
  type Limits,
  type Readable,
  type RowOf,
  relationOf,
} from './relation.ts'

/**
 * The rows of a grid or a record browser, from a table or a query. A grid's filters take the
 * place of parents.
 *
 * @example
 * sqlRows(db, { from: cities, key: cities.id, search: [cities.name], by: { country: cities.country } })
 */
export const sqlRows = <
  Instance extends AnyDatabase,
  From extends Readable = never,
  Filters extends object = object,
  By extends string = never,
>(
  db: Database<Instance>,
  options: Limits<NoInfer<From>, By> &
    RowsOptions & {
      /** A table, a view, a select query, or `(db, filters, c)` giving a query. */
      from: FromOption<Instance, From, Filters>
      /** A unique column. */
      key: ColumnOf<NoInfer<From>>
      /** The columns that the search box looks in. */
      search?: OneOrMany<ColumnOf<NoInfer<From>>>
    },
): RowSource<NoInfer<RowOf<From>>, Filters & Record<NoInfer<By>, unknown>> => {
  const { relation, keyFor } = relationOf(db, options as AnyRelation)
  const search = toArray<ColumnOf<never>>(options.search).map(keyFor)
  return rowSourceOf({
    ...(options as RowsOptions),
    ...relation,
    key: keyFor(options.key),
    search,
  }) as never
}
