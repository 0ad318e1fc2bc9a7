import type { OptionSource } from '../../form/definition/options.ts'
import { type Sql, sql } from '../query/sql.ts'
import type { Row } from '../table.ts'
import { ref } from './fetch.ts'
import { openOptions, selectionOf, toOptions, type UntypedOptions } from './options.ts'
import { natureFinder } from './order.ts'
import { pageOf } from './paging.ts'
import { findExactly, narrowed, type Relation, rowsOf } from './relation.ts'
import { type Match, matches, searchable, wordsOf } from './text.ts'
import { folded } from './text-index.ts'

export interface UntypedSearch extends UntypedOptions {
  /** By default the label's columns. */
  search: readonly string[]
  match?: Match | undefined
}

type Query = Parameters<OptionSource['search']>[0]

export const optionSourceOf = (config: UntypedSearch): OptionSource<unknown, object> => {
  const { value, orderBy, match = 'prefix' } = config
  const columns = config.search.length > 0 ? config.search : config.label
  const selection = selectionOf(config)
  const natureOf = natureFinder()

  const search = async (options: Relation, { text, limit, offset }: Query): Promise<Row[]> => {
    const all = searchable(options, { columns, text, match })
    const { dialect } = all.db
    const found = narrowed(all, matches(all, { columns, text, match }))
    if (orderBy) {
      const by = { column: orderBy.column, nature: await natureOf(all, orderBy.column) }
      const ordering = { key: value, by, descending: orderBy.descending, ties: [] }
      return pageOf(found, ordering, { limit, offset, selection })
    }
    const keys = columns.map((column) => folded(dialect, column))
    if (wordsOf(text).length === 0) {
      // Folded whatever it holds, as the index for searching is.
      const nature = dialect === 'mysql' ? 'text' : 'casedText'
      const by = { column: columns[0] ?? value, nature } as const
      const ordering = { key: value, by, ties: keys.slice(1), descending: false }
      return pageOf(found, ordering, { limit, offset, selection })
    }
    const read = (relation: Relation, ...first: Sql[]) =>
      rowsOf(relation, { ...selection, orderBy: [...first, ...keys, ref(value)], limit, offset })
    if (match === 'contains' || dialect === 'mysql') return read(found)

    // What has the accents that were typed comes first. An index has that in order, so where it
    // fills the page nothing needs sorting.
    const asTyped = matches(all, { columns, text, match, accents: 'asTyped' })
    const nearest = await read(narrowed(all, asTyped))
    const [word = ''] = wordsOf(text)
    if (nearest.length === limit || !/\p{L}/u.test(word)) return nearest
    const start = matches(all, { columns, text: word, match, accents: 'asTyped' })
    return read(found, sql`case when ${start} then 0 else 1 end`)
  }

  return {
    search: async (query, parents, c) =>
      toOptions(await search(await openOptions(config, parents, c), query), config),
    find: async (values, parents, c) =>
      toOptions(
        await findExactly(await openOptions(config, parents, c), selection, value, values),
        config,
      ),
  }
}
