import type { Context } from 'hono'
import { type OneOrMany, toArray } from '../../form/maybe.ts'
import { appSettings, localeOf, type PerRequest, perRequest } from '../../form/settings.ts'
import type { RowQuery, RowSource } from './source.ts'

interface ArrayRowsOptions<Row, By extends string> {
  /** A unique property. */
  key: keyof Row & string
  /** The properties that the search box looks in. */
  search?: OneOrMany<keyof Row & string>
  /** The property that each of the grid's filters must equal. */
  by?: Readonly<Record<By, keyof Row & string>>
}

const fold = (value: unknown) =>
  String(value ?? '')
    .normalize('NFD')
    .replace(/\p{Diacritic}(?<=\p{M})/gu, '')
    .toLowerCase()

/** Blanks come first, text is in the locale's order, and anything else in its natural one. */
const compare = (a: unknown, b: unknown, collator: Intl.Collator): number => {
  if (a == null || b == null) return Number(a != null) - Number(b != null)
  if (typeof a === 'string') return collator.compare(a, String(b))
  return a < b ? -1 : Number(a > b)
}

/**
 * The rows of a grid or a record browser, from an array.
 *
 * @example
 * arrayRows(planets, { key: 'name', search: ['name'] })
 */
export const arrayRows = <Row extends object, By extends string = never>(
  rows: PerRequest<readonly Row[]>,
  { key, search, by }: ArrayRowsOptions<NoInfer<Row>, By>,
): RowSource<Row, Record<NoInfer<By>, unknown>> => {
  type Search = Pick<RowQuery<Record<By, unknown>>, 'text' | 'filters'>
  const searched = toArray(search)
  const matching = async ({ text, filters }: Search, c: Context) => {
    const wanted = fold(text)
    const links = Object.entries(by ?? {}) as [By, keyof Row][]
    const passes = (row: Row) =>
      links.every(([filter, column]) => toArray(filters[filter]).every((v) => v === row[column]))
    return (await perRequest(rows, c)).filter(
      (row) => passes(row) && (!text || searched.some((name) => fold(row[name]).includes(wanted))),
    )
  }
  return {
    key,
    async list({ orderBy, limit, offset, ...query }, c) {
      const found = await matching(query, c)
      if (orderBy) {
        const collator = new Intl.Collator(await localeOf(c, appSettings(c).locale), {
          numeric: true,
        })
        const column = orderBy.column as keyof Row
        found.sort(
          (a, b) => compare(a[column], b[column], collator) * (orderBy.descending ? -1 : 1),
        )
      }
      return found.slice(offset, offset + limit)
    },
    async find(keys, filters, c) {
      const wanted = new Set(keys)
      return (await matching({ text: '', filters }, c)).filter((row) => wanted.has(`${row[key]}`))
    },
    count: async (query, c) => (await matching(query, c)).length,
  }
}
