import type { Context } from 'hono'
import type { Text } from '../../form/field.ts'
import type { Entries } from '../../form/input.ts'
import { own } from '../../form/maybe.ts'
import { defineWidget, type LiveWidget, type WidgetOptions, type WidgetView } from '../live.tsx'
import { viewOf } from '../live-view.ts'
import type { Columns } from './columns.ts'
import { GridFilters } from './grid-filters.tsx'
import {
  type FilterValues,
  type GridFilter,
  type GridPlan,
  type GridProps,
  type GridSelection,
  MAX_ROWS,
  RESERVED,
  readState,
} from './grid-state.ts'
import { drawMore, drawResults } from './grid-table.tsx'
import { messages } from './messages.ts'
import { findRows, type OrderBy, type RowSource } from './source.ts'

interface GridOptions<Row, Name extends string, Filter extends string, Button extends string>
  extends WidgetOptions {
  caption: Text
  rows: RowSource<Row, FilterValues<NoInfer<Filter>>>
  columns: Columns<NoInfer<Row>, Name>
  /** The order until another is chosen: `'name'` or `'name desc'`. */
  orderBy?: NoInfer<OrderBy<keyof Row & string>>
  /** Shows a search box. The source says which columns it looks in. */
  search?: boolean
  /** Menus whose values the source receives. */
  filters?: Readonly<Record<Filter, GridFilter<NoInfer<Filter>>>>
  /** 20 by default, and at most 500. */
  pageSize?: number
  /** Other sizes to offer. The URL can ask for no others. */
  pageSizes?: readonly number[]
  /** Numbered pages (the default), or a Load more link. */
  paging?: 'pages' | 'more'
  /** With `push`, the default, Back undoes each change, and htmx draws the whole page again. */
  history?: 'push' | 'replace'
  /** Gives each row a checkbox. The buttons post to the page, where `readSelection` reads them. */
  select?: GridSelection<NoInfer<Row>, Button>
}

export interface Selection<Row, Button> {
  /** Its key in `select.buttons`. */
  button: Button
  rows: Row[]
}

export interface Grid<Row, Button extends string = string> extends LiveWidget {
  /** For `readSelection`. Not part of the public API. */
  '~select'(entries: Entries, c: Context): Promise<Selection<Row, Button> | undefined>
}

const verify = ({ id, pageSize, pageSizes = [], filters = {} }: GridPlan) => {
  const fail = (message: string) => {
    throw new Error(`Grid "${id}": ${message}`)
  }
  for (const size of [pageSize, ...pageSizes]) {
    if (!Number.isInteger(size) || size < 1 || size > MAX_ROWS) {
      fail(`a page size must be a whole number from 1 to ${MAX_ROWS}, not ${size}`)
    }
  }
  const earlier: string[] = []
  for (const [name, { dependsOn = [] }] of Object.entries(filters)) {
    if (RESERVED.includes(name)) fail(`a filter cannot be called "${name}"`)
    const late = dependsOn.find((parent) => !earlier.includes(parent))
    if (late) fail(`filter "${late}" must be listed before "${name}"`)
    earlier.push(name)
  }
}

/**
 * Defines a table that sorts, filters and pages, with its state in the URL.
 *
 * @example
 * const cities = defineGrid('cities', {
 *   caption: 'Cities',
 *   rows: sqlRows(db, { from: 'cities', key: 'id', search: ['name'] }),
 *   columns: { name: 'City', population: { label: 'Population', numeric: true, sortable: true } },
 *   search: true,
 * })
 * app.get('/cities', widgetRoutes(cities), (c) => c.html(<Widget of={cities} c={c} />))
 */
export const defineGrid = <
  Row,
  Name extends string,
  Filter extends string = never,
  Button extends string = never,
>(
  id: string,
  options: GridOptions<Row, Name, Filter, Button>,
): Grid<Row, Button> => {
  const plan = { ...options, id, pageSize: options.pageSize ?? 20 } as unknown as GridPlan
  verify(plan)

  const open = async (view: WidgetView, c: Context): Promise<GridProps> => ({
    plan,
    view,
    state: await readState(plan, view, c),
  })
  const drawAll = async (grid: GridProps, c: Context) => (
    <>
      <GridFilters {...grid} />
      <div id={grid.view.id('results')} class="hf-grid-results">
        {await drawResults(grid, c)}
      </div>
    </>
  )

  const widget = defineWidget(id, {
    class: options.class,
    action: options.action,
    history: options.history ?? 'push',
    messages,
    draw: async (view, c) => drawAll(await open(view, c), c),
    async fragment(part, view, c) {
      const grid = await open(view, c)
      if (part === 'more') return { content: await drawMore(grid, c), swap: 'outerHTML' }
      const draw = own({ filter: drawAll, results: drawResults }, part)
      // A form sends its blank controls too, which the address can do without.
      return draw && { content: await draw(grid, c), address: grid.state.kept }
    },
  })

  const select = async (entries: Entries, c: Context) => {
    const view = await viewOf(widget, c)
    const sent = (key: string) =>
      [...entries].flatMap(([name, value]) => (name === view.name(key) ? `${value}` : []))
    const [button = ''] = sent('action')
    if (own(plan.select?.buttons, button) === undefined) return undefined
    const { filters } = await readState(plan, view, c)
    const rows = await findRows(plan.rows, sent('selected').slice(0, MAX_ROWS), filters, c)
    return { button: button as Button, rows: rows as Row[] }
  }
  return Object.freeze({ ...widget, '~select': select })
}
