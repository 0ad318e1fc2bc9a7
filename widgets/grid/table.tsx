import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { safeUrl } from '../../markup/url.ts'
import { Submit } from '../live/controls.tsx'
import { isInteractive, rowName, shownKey } from '../row-sources/cell-text.ts'
import { cellsOf, type ShownColumn, showColumns } from '../row-sources/columns.ts'
import { type AnyRow, keyOf } from '../row-sources/source.ts'
import { loadPage } from './page.ts'
import { More, type PageProps, Pager, Range } from './paging.tsx'
import { type GridProps, SELECTED, sortParam } from './state.ts'
import { formId, GridLink, readTicks, TickCount, TicksElsewhere } from './ticks.tsx'
import { Toolbar, withView } from './toolbar.tsx'

type TableProps = PageProps & { columns: readonly ShownColumn[]; span: number; c: Context }

const prepare = async (props: GridProps, c: Context, alone: boolean): Promise<TableProps> => {
  const { plan, view } = props
  const [page, columns, caption] = await Promise.all([
    loadPage(props, c, alone),
    showColumns(plan.columns, view, c),
    view.speak(plan.caption),
  ])
  const ticks = await readTicks(props, page.rows, c, alone)
  return {
    ...props,
    page,
    columns,
    caption,
    ticks,
    c,
    span: columns.length + (plan.select ? 1 : 0),
  }
}

/** A date, a phone number or a code, which is hard to read once it is broken over lines. */
const CODE = /^[\d\s+().:/,-]{8,25}$/

const classOf = (column: ShownColumn, cell?: Child) => {
  if (column.numeric) return 'hf-numeric'
  return typeof cell === 'string' && CODE.test(cell) ? 'hf-grid-code' : undefined
}

const Heading = (props: GridProps & { column: ShownColumn }) => {
  const { state, view, column } = props
  const { name, label, sortable } = column
  const sorted = state.orderBy?.column === name ? state.orderBy : undefined
  const sort = sortParam({ column: name, descending: sorted?.descending === false })
  return (
    <th
      scope="col"
      class={classOf(column)}
      aria-sort={sorted && (sorted.descending ? 'descending' : 'ascending')}
    >
      {sortable ? (
        <GridLink
          grid={props}
          changes={{ ...state.kept, sort }}
          attrs={{ id: view.id('sort', name) }}
        >
          {label}
        </GridLink>
      ) : (
        label
      )}
    </th>
  )
}

const Checkbox = async ({ plan, view, columns, ticks, row, c }: TableProps & { row: AnyRow }) => {
  const key = keyOf(plan.rows, row)
  const label = (await plan.select?.label?.(row, c)) ?? (await rowName(plan.rows, columns, row))
  return (
    <td class="hf-grid-select">
      <input
        type="checkbox"
        form={formId(view)}
        name={view.name(SELECTED)}
        value={key}
        aria-label={view.say('gridSelect', { label })}
        checked={ticks.here.has(key)}
      />
    </td>
  )
}

/** A row's cells. The first is its link. Where that is blank or has a link already, the key is. */
const linkedCells = async (props: TableProps, row: AnyRow) => {
  const { plan, columns, c } = props
  const [first, ...rest] = await cellsOf(columns, row)
  const url = await plan.rowLink?.(row, c)
  const href = url && safeUrl(withView(props, url))
  if (!href) return [first, ...rest]
  const isBlank = first == null || first === ''
  if (!isBlank && !(await isInteractive(first))) return [<a href={href}>{first}</a>, ...rest]
  const link = <a href={href}>{await shownKey(plan.rows, columns, row)}</a>
  return [isBlank ? link : [first, ' ', link], ...rest]
}

/** One page of rows. Its first row is where Load more leads, by anchor or by focus. */
const Rows = async (props: TableProps & { rows: AnyRow[]; number: number; focus?: boolean }) => {
  const { plan, view, columns, rows, number, focus } = props
  const cells = await Promise.all(rows.map((row) => linkedCells(props, row)))
  const landing = { id: view.id('rows', number), tabindex: -1, autofocus: focus }
  return (
    <tbody>
      {rows.map((row, at) => (
        <tr {...(at === 0 && plan.paging === 'more' && landing)}>
          {plan.select && <Checkbox {...props} row={row} />}
          {columns.map((column, index) =>
            index === 0 ? (
              <th scope="row" class={classOf(column)}>
                {cells[at]?.[index]}
              </th>
            ) : (
              <td class={classOf(column, cells[at]?.[index])}>{cells[at]?.[index]}</td>
            ),
          )}
        </tr>
      ))}
    </tbody>
  )
}

const Table = (props: TableProps) => {
  const { plan, state, view, page, columns } = props
  const pages = Array.from({ length: Math.ceil(page.rows.length / state.size) }, (_, index) =>
    page.rows.slice(index * state.size, (index + 1) * state.size),
  )
  return (
    // Focusable, so that a keyboard can scroll a wide table.
    <section class="hf-grid-scroll" aria-labelledby={view.id('caption')} tabindex={0}>
      <table class="hf-grid">
        <caption id={view.id('caption')}>{props.caption}</caption>
        <thead>
          <tr>
            {plan.select && (
              <th scope="col" class="hf-grid-select">
                <span data-hf-unseen>{view.say('gridSelected')}</span>
              </th>
            )}
            {columns.map((column) => (
              <Heading {...props} column={column} />
            ))}
          </tr>
        </thead>
        {pages.map((rows, index) => (
          <Rows {...props} rows={rows} number={page.from + index} />
        ))}
        {plan.paging === 'more' && <More {...props} shown={page.rows.length} />}
      </table>
    </section>
  )
}

const Buttons = async (props: TableProps) => {
  const { plan, state, view, page, ticks } = props
  const all = view.get('all') === '1'
  // The form's own action is not drawn again after a search.
  const formaction = view.href(state.kept)
  const buttons = Object.entries(plan.select?.buttons ?? {}).map(async ([value, label]) => (
    <Submit attrs={{ form: formId(view), name: view.name('action'), value, formaction }}>
      {await view.speak(label)}
    </Submit>
  ))
  const here = { ...state.kept, page: page.page > 1 ? page.page : null }
  return (
    <div class="hf-grid-buttons">
      {await Promise.all(buttons)}
      <TickCount grid={props} count={ticks.here.size + ticks.elsewhere.length} />
      {!all && (
        <GridLink grid={props} changes={{ ...here, all: 1 }} attrs={{ id: view.id('all') }}>
          {view.say('gridSelectAll')}
        </GridLink>
      )}
      {(all || ticks.elsewhere.length > 0) && (
        <a id={view.id(all ? 'all' : 'none')} {...view.link(here)}>
          {view.say('gridSelectNone')}
        </a>
      )}
    </div>
  )
}

/** Everything below the filters. */
export const drawResults = async (grid: GridProps, c: Context) => {
  const props = await prepare(grid, c, false)
  const { plan, page, ticks } = props
  return (
    <>
      <Toolbar {...props} />
      <Table {...props} />
      {plan.paging !== 'more' && <TicksElsewhere {...props} />}
      {plan.select && page.rows.length + ticks.elsewhere.length > 0 && <Buttons {...props} />}
      <div class="hf-grid-foot">
        {plan.paging !== 'more' && <Range {...props} shown={page.rows.length} />}
        <Pager {...props} />
      </div>
    </>
  )
}

/** The reply to Load more: one further page, and a new end for the table. */
export const drawMore = async (grid: GridProps, c: Context) => {
  const props = await prepare(grid, c, true)
  const { rows, page, from } = props.page
  return (
    <>
      <Rows {...props} rows={[...rows]} number={page} focus />
      <More {...props} shown={(page - from) * grid.state.size + rows.length} />
    </>
  )
}
