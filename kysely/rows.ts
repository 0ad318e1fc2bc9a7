import { type RowsOptions, rowSourceOf } from '../sql/read/rows.ts'
import { type OneOrMany, toArray } from '../utils/collections.ts'
import type { RowSource } from '../widgets/row-sources/source.ts'
import type { Database } from './connection.ts'
import {
  type AnyRelation,
  type Column,
  type RelationConfig,
  type RowOf,
  relationOf,
  type Table,
} from './relation.ts'

/**
 * The rows of a grid or a record browser, from a table or a query. A grid's filters take the
 * place of parents.
 *
 * @example
 * sqlRows(db, { from: 'cities', key: 'id', search: ['name'], by: { country: 'country' } })
 */
export const sqlRows = <
  DB,
  T extends Table<DB> = never,
  Queried = never,
  Filters extends object = object,
  By extends string = never,
>(
  db: Database<DB>,
  options: RelationConfig<DB, T, Queried, Filters, By> &
    RowsOptions & {
      /** A unique column. */
      key: Column<NoInfer<RowOf<DB, T, Queried>>>
      /** The columns that the search box looks in. */
      search?: OneOrMany<Column<NoInfer<RowOf<DB, T, Queried>>>>
    },
): RowSource<RowOf<DB, T, Queried>, Filters & Record<NoInfer<By>, unknown>> =>
  rowSourceOf({
    ...options,
    ...relationOf(db, options as AnyRelation),
    search: toArray<string>(options.search),
  }) as never
