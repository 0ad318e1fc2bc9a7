// A search would give away a withheld value letter by letter, so it passes over such columns.
import type { Context } from 'hono'
import { dataKeyOf, withDescendants } from '../form/definition/plan.ts'
import { own } from '../utils/collections.ts'
import { toColumn } from '../widgets/row-sources/columns.ts'
import type { AnyRow, RowSource } from '../widgets/row-sources/source.ts'
import type { ResourceOptions } from './options.ts'
import { isWithheld } from './withheld.ts'

export const searchingShown = (rows: RowSource<AnyRow>, { form, grid }: ResourceOptions) => {
  const withheldColumns = async (c: Context) => {
    const names: string[] = []
    for (const field of form['~root'].parts.values()) {
      const name = dataKeyOf(field)
      if (name === undefined || name === rows.key) continue
      if (toColumn(own(grid['~plan'].columns, name) ?? '').cell) continue
      const verdicts = await Promise.all(withDescendants(field).map((node) => isWithheld(node, c)))
      if (verdicts.includes(true)) names.push(name)
    }
    return names
  }

  const limited = async <Query extends { text: string }>(query: Query, c: Context) =>
    query.text ? { ...query, '~unsearched': await withheldColumns(c) } : query

  const count = rows.count?.bind(rows)
  return {
    key: rows.key,
    list: async (query, c) => rows.list(await limited(query, c), c),
    find: (keys, filters, c) => rows.find(keys, filters, c),
    count: count && (async (query, c) => count(await limited(query, c), c)),
  } satisfies RowSource<AnyRow>
}
