import type { Context } from 'hono'
import { type RowQuery, type RowSource, searchedBy } from '../../widgets/row-sources/source.ts'
import type { Row } from '../table.ts'
import { alphabeticalPage, needsAlphabet } from './alphabet.ts'
import { alphabetOf } from './options.ts'
import { natureFinder } from './order.ts'
import { pageOf } from './paging.ts'
import { countOf, findExactly, narrowed, openRelation, type UntypedRelation } from './relation.ts'
import { type Match, matches, searchable } from './text.ts'

export interface RowsOptions {
  /** `contains` by default. */
  match?: Match
  /** `false` saves counting a large table on every request. */
  count?: boolean
}

export interface UntypedRows extends UntypedRelation, RowsOptions {
  key: string
  search: readonly string[]
}

const configs = new WeakMap<object, UntypedRows>()

/** What `sqlRows` made a source from. A copy has none, since its functions may be the author's. */
export const configOf = (source: object): UntypedRows | undefined => configs.get(source)

export const rowSourceOf = (config: UntypedRows): RowSource<Row> => {
  type Filtered = Pick<RowQuery, 'text' | 'filters'>
  const { key, search: columns, match = 'contains' } = config
  const natureOf = natureFinder()

  const open = async (query: Filtered, c: Context) => {
    const { text, filters } = query
    const search = { columns: searchedBy(query, columns), text, match }
    const all = searchable(await openRelation(config, filters, c), search)
    return { all, found: narrowed(all, matches(all, search)) }
  }
  const count = async (query: Filtered, c: Context) => countOf((await open(query, c)).found)

  const source: RowSource<Row> = {
    key,
    async list(query, c) {
      const { all, found } = await open(query, c)
      const { column, descending = false } = query.orderBy ?? {}
      const by = column === undefined ? undefined : { column, nature: await natureOf(all, column) }
      if (by?.nature === 'casedText' && (await needsAlphabet(all, by.column, query.offset))) {
        const alphabet = { key, column: by.column, descending, locale: await alphabetOf(c) }
        const page = await alphabeticalPage(found, alphabet, query)
        if (page) return page
      }
      return pageOf(found, { key, by, descending }, query)
    },
    find: async (keys, filters, c) =>
      findExactly(await openRelation(config, filters, c), { all: true }, key, keys),
    ...(config.count !== false && { count }),
  }
  configs.set(source, config)
  return source
}
