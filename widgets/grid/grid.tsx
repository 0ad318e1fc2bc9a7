import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Text } from '../../form/definition/field.ts'
import { appSettings, type PerRequest, perRequest } from '../../form/definition/settings.ts'
import type { Entries } from '../../form/resolver/input.ts'
import { hiddenInputs } from '../../markup/html.tsx'
import { revealOrigin } from '../../markup/reveal-origin.ts'
import { ownQuery } from '../../markup/url.ts'
import { OwnForm } from '../../partials/own-form.tsx'
import type { MaybePromise } from '../../utils/async.ts'
import { own } from '../../utils/collections.ts'
import { controlMessages } from '../live/controls.tsx'
import { PART_PARAM, viewOf, WIDGET_PARAM } from '../live/view.ts'
import {
  defineWidget,
  type LiveWidget,
  type WidgetOptions,
  type WidgetView,
} from '../live/widget.tsx'
import type { Columns } from '../row-sources/columns.ts'
import type { OrderBy, RowSource } from '../row-sources/source.ts'
import { download } from './download.ts'
import { GridFilters } from './filters.tsx'
import { gridMessages } from './messages.ts'
import {
  controlsOf,
  type FilterValues,
  type GridFilter,
  type GridPlan,
  type GridProps,
  type GridSelection,
  MAX_ROWS,
  RESERVED,
  readState,
  type ToolbarLink,
  TRANSIENT,
} from './state.ts'
import { drawMore, drawResults } from './table.tsx'
import { destination, findTicked, formId, GO, ticksIn, tokensOf } from './ticks.tsx'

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
  /** Offers the whole view, as searched, filtered and sorted, as a CSV file. */
  download?: PerRequest<boolean>
  /** Makes the first column a link. The view's query is added, so that its page can lead back. */
  rowLink?: (row: NoInfer<Row>, c: Context) => MaybePromise<string | undefined>
  /** Links above the table, which get the view's query too. */
  links?: PerRequest<readonly ToolbarLink[]>
}

export interface Selection<Row, Button> {
  /** Its key in `select.buttons`. */
  button: Button
  rows: Row[]
}

export interface AnyGrid extends LiveWidget {
  /** For `resourceRoutes`. Not part of the public API. */
  readonly '~plan': GridPlan
}

export interface Grid<Row, Button extends string = string> extends AnyGrid {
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
): Grid<Row, Button> =>
  gridOf({ ...options, id, pageSize: options.pageSize ?? 20 } as unknown as GridPlan)

const drawAll = async (grid: GridProps, c: Context) => {
  const { plan, state, view } = grid
  const content = (
    <>
      <GridFilters {...grid} />
      <div id={view.id('results')} class="hf-grid-results">
        {await drawResults(grid, c)}
      </div>
    </>
  )
  if (!plan.select) return content
  const form = {
    method: 'post',
    action: view.href(state.kept),
    autocomplete: 'off',
  }
  return (
    <div class="hf-grid-form">
      <OwnForm owner={formId(view)} attrs={form}>
        {hiddenInputs([...(await tokensOf(c)), [WIDGET_PARAM, plan.id], [PART_PARAM, 'go']])}
      </OwnForm>
      {revealOrigin(c)}
      {content}
    </div>
  )
}

const answerPart = async (part: string, grid: GridProps, c: Context) => {
  const { plan, state, view } = grid
  switch (part) {
    case 'view':
      return { content: await drawAll(grid, c), address: TRANSIENT }
    case 'more':
      return { content: await drawMore(grid, c), address: TRANSIENT, swap: 'outerHTML' as const }
    // A form sends its blank controls too, which the address can do without.
    case 'filter':
      return { content: await drawAll(grid, c), address: state.kept }
    case 'results':
      return { content: await drawResults(grid, c), address: state.kept }
    case 'ticks': {
      const count = ticksIn(view.query(), view).size
      return { content: view.say('gridTicked', { count }), address: false as const }
    }
    case 'go':
      return c.redirect(destination(new URLSearchParams(ownQuery(c)), view, controlsOf(plan)), 303)
    case 'download':
      return (await perRequest(plan.download, c)) === true ? download(grid, c) : undefined
    default:
      return undefined
  }
}

export const gridOf = <Row, Button extends string>(plan: GridPlan): Grid<Row, Button> => {
  verify(plan)

  const open = async (view: WidgetView, c: Context): Promise<GridProps> => ({
    plan,
    view,
    state: await readState(plan, view, c),
    hasTokens: appSettings(c).hiddenInputs !== undefined,
  })

  const widget = defineWidget(plan.id, {
    class: plan.class,
    action: plan.action,
    history: plan.history ?? 'push',
    messages: { ...controlMessages, ...gridMessages },
    draw: async (view, c) => drawAll(await open(view, c), c),
    fragment: async (part, view, c) => answerPart(part, await open(view, c), c),
  })

  const select = async (entries: Entries, c: Context) => {
    const view = await viewOf(widget, c)
    const sent = new URLSearchParams([...entries].map(([name, value]) => [name, `${value}`]))
    if (sent.has(GO) && sent.get(WIDGET_PARAM) === plan.id) {
      const res = c.redirect(destination(sent, view, controlsOf(plan)), 303)
      throw new HTTPException(303, { res })
    }
    const button = sent.get(view.name('action')) ?? ''
    if (own(plan.select?.buttons, button) === undefined) return undefined
    const rows = await findTicked(await open(view, c), [...ticksIn(sent, view)], c)
    return { button: button as Button, rows: rows as Row[] }
  }
  return Object.freeze({ ...widget, '~plan': plan, '~select': select })
}
