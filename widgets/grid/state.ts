// What a grid is asked to show. It all comes from the URL, so each part is checked here.
import type { Context } from 'hono'
import type { Text } from '../../form/definition/field.ts'
import {
  type Loader,
  type Option,
  optionKey,
  optionValue,
  pickOptions,
} from '../../form/definition/options.ts'
import type { PerRequest } from '../../form/definition/settings.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { own } from '../../utils/collections.ts'
import { searchText } from '../live/controls.tsx'
import type { StateChanges, WidgetOptions, WidgetView } from '../live/widget.tsx'
import { type AnyColumns, isLeftOut, toColumn } from '../row-sources/columns.ts'
import {
  type AnyRow,
  type Order,
  parseOrder,
  type RowQuery,
  type RowSource,
} from '../row-sources/source.ts'

/** The most rows that one reply holds. */
export const MAX_ROWS = 500
const MAX_PAGE = 1_000_000

export const RESERVED = ['q', 'sort', 'page', 'size', 'all', 'selected', 'action']

/** The keys of the state that hold the ticks on show, the other ticks, and the last row on show. */
export const SELECTED = 'selected'
export const ELSEWHERE = 'selected.elsewhere'
export const AFTER = 'page.after'

/** What a request sends that no link or address should keep. */
export const TRANSIENT: StateChanges = { [SELECTED]: null, [ELSEWHERE]: null, [AFTER]: null }

export type FilterValues<Name extends string = string> = Record<Name, string | number | null>

export interface GridFilter<Name extends string = string> {
  label: Text
  /** A loader receives the filters that come before it, `null` while they are blank. */
  options: readonly Option[] | Loader<Option, FilterValues<Name>>
  /** Earlier filters that must be chosen before this one loads its options. */
  dependsOn?: readonly Name[]
}

export interface GridSelection<Row, Button extends string = string> {
  /** Submit buttons, as labels by the value that `readSelection` reports. */
  buttons: Readonly<Record<Button, Text>>
  /** Names a row's checkbox for screen readers. By default the first column's text. */
  label?: (row: Row, c: Context) => MaybePromise<string>
}

export interface ToolbarLink {
  label: Text
  href: string
}

/** A grid's options once the author's types have been checked. */
export interface GridPlan extends WidgetOptions {
  id: string
  caption: Text
  rows: RowSource<AnyRow>
  columns: AnyColumns
  orderBy?: string
  search?: boolean
  filters?: Readonly<Record<string, GridFilter>>
  pageSize: number
  pageSizes?: readonly number[]
  paging?: 'pages' | 'more'
  history?: 'push' | 'replace'
  select?: GridSelection<AnyRow>
  download?: PerRequest<boolean>
  rowLink?: (row: AnyRow, c: Context) => MaybePromise<string | undefined>
  links?: PerRequest<readonly ToolbarLink[]>
}

export interface GridState extends Pick<RowQuery<FilterValues>, 'text' | 'filters' | 'orderBy'> {
  /** Each filter's options. */
  offers: Record<string, readonly Option[]>
  size: number
  page: number
  /** The state as links should carry it: nothing blank, refused or merely the default. */
  kept: StateChanges
}

/** An order as the URL spells it: `name`, or `-name` for descending. */
export const sortParam = ({ column, descending }: Order): string =>
  `${descending ? '-' : ''}${column}`

const parseSortParam = (text: string): Order => ({
  column: text.replace(/^-/, ''),
  descending: text.startsWith('-'),
})

const readFilters = async (plan: GridPlan, view: WidgetView, c: Context) => {
  const definitions = Object.entries(plan.filters ?? {})
  const filters: FilterValues = Object.fromEntries(definitions.map(([name]) => [name, null]))
  const offers: GridState['offers'] = {}
  for (const [name, { options, dependsOn = [] }] of definitions) {
    const isReady = dependsOn.every((parent) => filters[parent] !== null)
    const list = !isReady ? [] : typeof options === 'function' ? await options(filters, c) : options
    offers[name] = list.filter((option) => optionKey(option) !== '')
    const [chosen] = pickOptions(offers[name], [view.get(name) ?? ''])
    if (chosen !== undefined) filters[name] = optionValue(chosen)
  }
  return { filters, offers }
}

/** The order would tell something of a column that is withheld. */
const isSortable = async ({ columns }: GridPlan, name: string, c: Context) => {
  const column = toColumn(own(columns, name) ?? '')
  return column.sortable && !(await isLeftOut(column, c))
}

export const readState = async (
  plan: GridPlan,
  view: WidgetView,
  c: Context,
): Promise<GridState> => {
  const { filters, offers } = await readFilters(plan, view, c)
  const text = plan.search ? searchText(view) : ''
  const usual = plan.orderBy === undefined ? undefined : parseOrder(plan.orderBy)
  const asked = parseSortParam(view.get('sort') ?? '')
  const orderBy = (await isSortable(plan, asked.column, c)) ? asked : usual
  const sort = orderBy && sortParam(orderBy)
  const size = plan.pageSizes?.find((size) => `${size}` === view.get('size')) ?? plan.pageSize
  return {
    text,
    filters,
    offers,
    orderBy,
    size,
    page: Math.min(Number(/^[1-9]\d*$/.exec(view.get('page') ?? '') ?? 1), MAX_PAGE),
    kept: {
      q: text || null,
      ...filters,
      sort: sort === (usual && sortParam(usual)) ? null : sort,
      size: size === plan.pageSize ? null : size,
      page: null,
      all: null,
      ...TRANSIENT,
    },
  }
}

export interface GridProps {
  plan: GridPlan
  state: GridState
  view: WidgetView
  /** The app has `hiddenInputs`, which the selection's form carries. */
  hasTokens: boolean
}

/** The keys of the state that the search box and the menus hold. */
export const controlsOf = (plan: GridPlan): string[] => [
  'q',
  ...Object.keys(plan.filters ?? {}),
  'size',
]
