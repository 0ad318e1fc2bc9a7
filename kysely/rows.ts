import type { Context } from 'hono'
import { type OneOrMany, toArray } from '../form/maybe.ts'
import type { RowQuery, RowSource } from '../widgets/data/source.ts'
import { anyOf, type Database } from './dialect.ts'
import {
  type Column,
  countOf,
  findExactly,
  type LooseRelation,
  openRelation,
  type RelationConfig,
  type RowOf,
  type Table,
} from './relation.ts'
import { type Match, matchesText, unlessUnstorable } from './text.ts'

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
  options: RelationConfig<DB, T, Queried, Filters, By> & {
    /** A unique column. */
    key: Column<NoInfer<RowOf<DB, T, Queried>>>
    /** The columns that the search box looks in. */
    search?: OneOrMany<Column<NoInfer<RowOf<DB, T, Queried>>>>
    /** `contains` by default. */
    match?: Match
    /** `false` saves counting a large table on every request. */
    count?: boolean
  },
): RowSource<RowOf<DB, T, Queried>, Filters & Record<NoInfer<By>, unknown>> => {
  type Rows = RowOf<DB, T, Queried>[]
  type Search = Pick<RowQuery, 'text' | 'filters'>
  const { key, search, match = 'contains' } = options
  const open = (filters: object, c: Context) =>
    openRelation(db, options as LooseRelation, filters, c)

  const searched = async ({ text, filters }: Search, c: Context) => {
    const { db, query } = await open(filters, c)
    if (text === '') return query
    return query.where(anyOf(toArray(search).map((column) => matchesText(db, column, text, match))))
  }
  const count = async (query: Search, c: Context) =>
    unlessUnstorable(query.text, countOf(await searched(query, c)), 0)

  return {
    key,
    async list({ orderBy, limit, offset, ...rest }, c) {
      let query = (await searched(rest, c)).selectAll()
      const direction = orderBy?.descending ? 'desc' : 'asc'
      if (orderBy) query = query.orderBy(orderBy.column, direction)
      // The key breaks ties, or a row could be on two pages and another on none.
      const rows = query.orderBy<string>(key, direction).limit(limit).offset(offset).execute()
      return (await unlessUnstorable(rest.text, rows, [])) as Rows
    },
    async find(keys, filters, c) {
      const { db, query } = await open(filters, c)
      return (await findExactly({ db, query: query.selectAll() }, key, keys)) as Rows
    },
    ...(options.count !== false && { count }),
  }
}
