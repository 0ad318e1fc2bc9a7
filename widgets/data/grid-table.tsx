import type { Context } from 'hono'
import { cellsOf, type ShownColumn, showColumns } from './columns.ts'
import { Submit } from './controls.tsx'
import { loadPage } from './grid-page.ts'
import { More, type PageProps, Pager, Range } from './grid-paging.tsx'
import { type GridProps, sortParam } from './grid-state.ts'
import { type AnyRow, keyOf } from './source.ts'

type TableProps = PageProps & { columns: readonly ShownColumn[]; span: number; c: Context }

const prepare = async (props: GridProps, c: Context, alone: boolean): Promise<TableProps> => {
  const { plan, state, view } = props
  const [page, columns, caption] = await Promise.all([
    loadPage(plan, state, c, alone),
    showColumns(plan.columns, view, c),
    view.speak(plan.caption),
  ])
  return { ...props, page, columns, caption, c, span: columns.length + (plan.select ? 1 : 0) }
}

const classOf = (column: ShownColumn) => (column.numeric ? 'hf-numeric' : undefined)

const Heading = ({ state, view, column }: GridProps & { column: ShownColumn }) => {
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
        <a id={view.id('sort', name)} {...view.link({ ...state.kept, sort })}>
          {label}
        </a>
      ) : (
        label
      )}
    </th>
  )
}

const Checkbox = async ({ plan, view, columns, row, c }: TableProps & { row: AnyRow }) => {
  const key = keyOf(plan.rows, row)
  const label = (await plan.select?.label?.(row, c)) ?? String(row[columns[0]?.name ?? ''] ?? key)
  return (
    <td class="hf-grid-select">
      <input
        type="checkbox"
        name={view.name('selected')}
        value={key}
        aria-label={view.say('gridSelect', { label })}
        checked={view.get('all') === '1'}
      />
    </td>
  )
}

/** One page of rows. Its first row is where Load more leads, by anchor or by focus. */
const Rows = async (props: TableProps & { rows: AnyRow[]; number: number; focus?: boolean }) => {
  const { plan, view, columns, rows, number, focus } = props
  const cells = await Promise.all(rows.map((row) => cellsOf(columns, row)))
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
              <td class={classOf(column)}>{cells[at]?.[index]}</td>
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

const Buttons = async ({ plan, state, view, page }: TableProps) => {
  const all = view.get('all') === '1'
  const buttons = Object.entries(plan.select?.buttons ?? {}).map(async ([value, label]) => (
    <Submit attrs={{ name: view.name('action'), value }}>{await view.speak(label)}</Submit>
  ))
  const changes = { ...state.kept, page: page.page > 1 ? page.page : null, all: all ? null : 1 }
  return (
    <div class="hf-grid-buttons">
      {await Promise.all(buttons)}
      <a id={view.id('all')} {...view.link(changes)}>
        {view.say(all ? 'gridSelectNone' : 'gridSelectAll')}
      </a>
    </div>
  )
}

/** Everything below the filters. */
export const drawResults = async (grid: GridProps, c: Context) => {
  const props = await prepare(grid, c, false)
  const { plan, state, view, page } = props
  return (
    <>
      {plan.select && page.rows.length > 0 ? (
        <form method="post" action={view.href(state.kept)}>
          <Table {...props} />
          <Buttons {...props} />
        </form>
      ) : (
        <Table {...props} />
      )}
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
