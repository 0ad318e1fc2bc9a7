import { without } from '../live/controls.tsx'
import { bodyId } from '../live/view.ts'
import { keyOf } from '../row-sources/source.ts'
import { firstShown, type GridPage } from './page.ts'
import { AFTER, type GridProps } from './state.ts'
import { GridLink, type Ticks, TicksElsewhere } from './ticks.tsx'

export type PageProps = GridProps & { page: GridPage; caption: string; ticks: Ticks }

/** The first page, the last, and those around the current one. `0` stands for a gap. */
export const pageNumbers = (current: number, last: number): number[] =>
  [...new Set([1, current - 1, current, current + 1, last])]
    .filter((page) => page >= 1 && page <= last)
    .flatMap((page, index, pages) => (page - (pages[index - 1] ?? 0) > 1 ? [0, page] : [page]))

/** Which rows are on show, with a way out of a filter. `shown` counts from the first page. */
export const Range = (props: PageProps & { shown: number }) => {
  const { state, view, page, shown } = props
  const first = (page.from - 1) * state.size + 1
  const range = { first, last: first + shown - 1, total: page.total ?? 0 }
  const code = shown === 0 ? 'gridEmpty' : page.total === undefined ? 'gridRange' : 'gridRangeOf'
  const filters = ['q', ...Object.keys(state.filters)]
  return (
    <p class="hf-grid-range">
      <span role="status">{view.say(code, range)}</span>{' '}
      {filters.some((name) => state.kept[name] !== null) && (
        <GridLink
          grid={props}
          changes={{ ...state.kept, ...without(filters) }}
          attrs={{ id: view.id('clear') }}
        >
          {view.say('gridClear')}
        </GridLink>
      )}
    </p>
  )
}

const toPage = ({ state }: GridProps, page: number) => ({
  ...state.kept,
  page: page > 1 ? page : null,
})

export const Pager = (props: PageProps) => {
  const { plan, state, view, caption } = props
  const { page, from, total, hasMore } = props.page
  const hasNext = hasMore && plan.paging !== 'more'
  if (from === 1 && !hasNext) return null
  const last = plan.paging === 'more' ? 0 : Math.ceil((total ?? 0) / state.size)
  const step = (name: string, to: number | false, label: string) =>
    // A step that leads nowhere keeps its id, so that the focus is not lost on the last page.
    to === false ? (
      <span id={view.id(name)} tabindex={-1}>
        {label}
      </span>
    ) : (
      <GridLink grid={props} changes={toPage(props, to)} attrs={{ id: view.id(name), rel: name }}>
        {label}
      </GridLink>
    )
  return (
    <nav class="hf-pager" aria-label={view.say('gridPages', { label: caption })}>
      {step('prev', from > 1 && from - 1, view.say('gridPrevious'))}
      {pageNumbers(page, last).map((number) =>
        number === 0 ? (
          <span aria-hidden="true">…</span>
        ) : (
          <GridLink
            grid={props}
            changes={toPage(props, number)}
            attrs={{
              id: view.id('page', number),
              'aria-current': number === page ? 'page' : undefined,
            }}
          >
            {number.toLocaleString(view.locale)}
          </GridLink>
        ),
      )}
      {plan.paging !== 'more' && step('next', hasNext && page + 1, view.say('gridNext'))}
    </nav>
  )
}

/** The last rows of a grid that loads more. The next page's reply takes their place. */
export const More = (props: PageProps & { shown: number; span: number }) => {
  const { plan, state, view } = props
  const next = props.page.page + 1
  const last = props.page.rows.at(-1)
  const more = { ...toPage(props, next), [AFTER]: last ? keyOf(plan.rows, last) : view.get(AFTER) }
  const append = {
    part: 'more',
    target: `#${view.id('end')}`,
    anchor: view.id('rows', next),
    lock: `#${bodyId(plan.id)}`,
    overlap: 'drop' as const,
  }
  return (
    <tbody id={view.id('end')} class="hf-grid-end">
      <tr>
        <td colspan={props.span}>
          <div class="hf-grid-foot">
            {props.page.hasMore &&
              (firstShown(plan, state.size, next) === next ? (
                <GridLink
                  grid={props}
                  changes={toPage(props, next)}
                  attrs={{ id: view.id('next'), class: 'hf-button' }}
                >
                  {view.say('gridNext')}
                </GridLink>
              ) : (
                <GridLink
                  grid={props}
                  changes={more}
                  request={append}
                  attrs={{ class: 'hf-button' }}
                >
                  {view.say('gridMore')}
                </GridLink>
              ))}
            <Range {...props} />
          </div>
          <TicksElsewhere {...props} />
        </td>
      </tr>
    </tbody>
  )
}
