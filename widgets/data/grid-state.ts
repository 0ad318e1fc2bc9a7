// What a grid is asked to show. It all comes from the URL, so each part is checked here.
import type { Context } from 'hono'
import type { Text } from '../../form/field.ts'
import { own } from '../../form/maybe.ts'
import {
  type Loader,
  type Option,
  optionKey,
  optionValue,
  pickOptions,
} from '../../form/options.ts'
import type { StateChanges, WidgetView } from '../live.tsx'
import { type AnyColumns, toColumn } from './columns.ts'
import { searchText } from './controls.tsx'
import type { AnyRow, RowQuery, RowSource } from './source.ts'

/** The most rows that one reply holds. */
export const MAX_ROWS = 500
const MAX_PAGE = 1_000_000

export const RESERVED = ['q', 'sort', 'page', 'size', 'all', 'selected', 'action']

export type FilterValues<Name extends string = string> = Record<Name, string | number | null>

export interface GridFilter<Name extends string = string> {
  label: Text
  /** A loader receives the filters that come before it, `null` while they are blank. */
  options: readonly Option[] | Loader<Option, FilterValues<Name>>
  /** Earlier filters that must be chosen before this one loads its options. */
  after?: readonly Name[]
}

export interface GridSelection<Row, Action extends string = string> {
  /** Submit buttons, as labels by the name that `readSelection` reports. */
  actions: Readonly<Record<Action, Text>>
  /** Names a row's checkbox for screen readers. By default the first column's value. */
  label?: (row: Row) => string
}

/** A grid's options once the author's types have been checked. */
export interface GridPlan {
  id: string
  caption: Text
  rows: RowSource<AnyRow>
  columns: AnyColumns
  sort?: string
  search?: boolean
  filters?: Readonly<Record<string, GridFilter>>
  pageSize: number
  pageSizes?: readonly number[]
  paging?: 'pages' | 'more'
  select?: GridSelection<AnyRow>
}

export interface GridState extends Pick<RowQuery<FilterValues>, 'text' | 'filters' | 'sort'> {
  /** Each filter's options. */
  offers: Record<string, readonly Option[]>
  size: number
  page: number
  /** The state as links should carry it: nothing blank, refused or merely the default. */
  kept: StateChanges
}

const parseSort = (text: string) => ({
  column: text.replace(/^-/, ''),
  descending: text.startsWith('-'),
})

const readFilters = async (plan: GridPlan, view: WidgetView, c: Context) => {
  const definitions = Object.entries(plan.filters ?? {})
  const filters: FilterValues = Object.fromEntries(definitions.map(([name]) => [name, null]))
  const offers: GridState['offers'] = {}
  for (const [name, { options, after = [] }] of definitions) {
    const isReady = after.every((parent) => filters[parent] !== null)
    const list = !isReady ? [] : typeof options === 'function' ? await options(filters, c) : options
    offers[name] = list.filter((option) => optionKey(option) !== '')
    const [chosen] = pickOptions(offers[name], [view.get(name) ?? ''])
    if (chosen !== undefined) filters[name] = optionValue(chosen)
  }
  return { filters, offers }
}

export const readState = async (
  plan: GridPlan,
  view: WidgetView,
  c: Context,
): Promise<GridState> => {
  const { filters, offers } = await readFilters(plan, view, c)
  const text = plan.search ? searchText(view) : ''
  const asked = view.get('sort') ?? ''
  const column = own(plan.columns, parseSort(asked).column)
  const sort = column && toColumn(column).sortable ? asked : plan.sort
  const size = plan.pageSizes?.find((size) => `${size}` === view.get('size')) ?? plan.pageSize
  return {
    text,
    filters,
    offers,
    sort: sort === undefined ? undefined : parseSort(sort),
    size,
    page: Math.min(Number(/^[1-9]\d*$/.exec(view.get('page') ?? '') ?? 1), MAX_PAGE),
    kept: {
      q: text || null,
      ...filters,
      sort: sort === plan.sort ? null : sort,
      size: size === plan.pageSize ? null : size,
      page: null,
      all: null,
    },
  }
}

/** The rows on show, and where they lie among all the rows. */
export interface GridPage {
  rows: readonly AnyRow[]
  /** The last page on show. A number beyond the end is brought back to it. */
  page: number
  /** The first page on show. */
  from: number
  total: number | undefined
  hasMore: boolean
}

/** Load more keeps earlier pages on show, but starts afresh before they exceed `MAX_ROWS`. */
export const firstShown = (plan: GridPlan, size: number, page: number): number =>
  plan.paging === 'more' ? page - ((page - 1) % Math.floor(MAX_ROWS / size)) : page

/** With `alone`, only the last page's rows are fetched, as the others are on screen already. */
export const loadPage = async (
  plan: GridPlan,
  state: GridState,
  c: Context,
  alone = false,
): Promise<GridPage> => {
  const { text, filters, sort, size } = state
  const total = await plan.rows.count?.({ text, filters }, c)
  const last = total === undefined || alone ? state.page : Math.max(1, Math.ceil(total / size))
  const page = Math.min(state.page, last)
  const from = firstShown(plan, size, page)
  const offset = ((alone ? page : from) - 1) * size
  const count = page * size - offset
  // One more than is shown tells whether there is a next page.
  const rows = await plan.rows.list({ text, filters, sort, limit: count + 1, offset }, c)
  return { rows: rows.slice(0, count), page, from, total, hasMore: rows.length > count }
}
