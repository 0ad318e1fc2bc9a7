import type { Context } from 'hono'
import { fold } from '../../fields/chooser/fold.ts'
import {
  appSettings,
  localeOf,
  type PerRequest,
  perRequest,
} from '../../form/definition/settings.ts'
import { type OneOrMany, toArray } from '../../utils/collections.ts'
import { searchWords } from '../../utils/search-text.ts'
import { type Order, type RowQuery, type RowSource, searchedBy } from './source.ts'

interface ArrayRowsOptions<Row, By extends string> {
  /** A unique property. */
  key: keyof Row & string
  /** The properties that the search box looks in. */
  search?: OneOrMany<keyof Row & string>
  /** The property that each of the grid's filters must equal. */
  by?: Readonly<Record<By, keyof Row & string>>
}

const isBlank = (value: unknown) => value == null || value === '' || Number.isNaN(value)

const isDecimal = (value: unknown) => /^-?\d+(\.\d+)?$/.test(String(value))

/** Blanks come last either way, text is in the locale's order, and the rest in its natural one. */
const sortRows = <Row>(rows: Row[], { column, descending }: Order, locale: string): void => {
  const collator = new Intl.Collator(locale, { numeric: true, sensitivity: 'accent' })
  const cellOf = (row: Row) => row[column as keyof Row]
  const values = rows.map(cellOf).filter((value) => !isBlank(value))
  const hasText = values.some((value) => typeof value === 'string')
  // A collator would put 1.5 before 1.25, and -1 before -2.
  const decimals = hasText && values.every(isDecimal)
  const compare = <Value>(a: Value, b: Value): number =>
    hasText
      ? (decimals && Number(a) - Number(b)) || collator.compare(String(a), String(b))
      : Number(a > b) - Number(a < b)
  rows.sort((first, second) => {
    const [a, b] = [cellOf(first), cellOf(second)]
    if (isBlank(a) || isBlank(b)) return Number(isBlank(a)) - Number(isBlank(b))
    return descending ? compare(b, a) : compare(a, b)
  })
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
  const matching = async (query: Search, c: Context) => {
    const { text, filters } = query
    const searched = searchedBy(query, toArray(search))
    const words = searchWords(fold(text))
    const links = Object.entries(by ?? {}) as [By, keyof Row][]
    const passes = (row: Row) =>
      links.every(([filter, column]) => toArray(filters[filter]).every((v) => v === row[column]))
    const hasWords = (row: Row) => {
      const texts = searched.map((name) => fold(String(row[name] ?? '')))
      return words.every((word) => texts.some((text) => text.includes(word)))
    }
    return (await perRequest(rows, c)).filter((row) => passes(row) && (!text || hasWords(row)))
  }
  // A download asks for batch after batch, and should search and sort only once.
  const latest = new WeakMap<Context, { view: string; found: Row[] }>()
  return {
    key,
    async list(query, c) {
      const { text, filters, orderBy, limit, offset, after } = query
      const view = JSON.stringify([text, Object.values(filters).map(String), orderBy])
      const kept = latest.get(c)
      if (after && kept?.view === view && kept.found[offset - 1] === after) {
        return kept.found.slice(offset, offset + limit)
      }
      const found = await matching(query, c)
      if (orderBy) sortRows(found, orderBy, await localeOf(c, appSettings(c).locale))
      latest.set(c, { view, found })
      const last = after ? found.findIndex((row) => `${row[key]}` === `${after[key]}`) : -1
      const start = last < 0 ? offset : last + 1
      return found.slice(start, start + limit)
    },
    async find(keys, filters, c) {
      const wanted = new Set(keys)
      return (await matching({ text: '', filters }, c)).filter((row) => wanted.has(`${row[key]}`))
    },
    count: async (query, c) => (await matching(query, c)).length,
  }
}
