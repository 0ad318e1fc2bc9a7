import { bodyId } from '../live-view.ts'
import { without } from './controls.tsx'
import { firstShown, type GridPage } from './grid-page.ts'
import type { GridProps } from './grid-state.ts'

export type PageProps = GridProps & { page: GridPage; caption: string }

/** The first page, the last, and those around the current one. `0` stands for a gap. */
export const pageNumbers = (current: number, last: number): number[] =>
  [...new Set([1, current - 1, current, current + 1, last])]
    .filter((page) => page >= 1 && page <= last)
    .flatMap((page, index, pages) => (page - (pages[index - 1] ?? 0) > 1 ? [0, page] : [page]))

/** Which rows are on show, with a way out of a filter. `shown` counts from the first page. */
export const Range = ({ state, view, page, shown }: PageProps & { shown: number }) => {
  const first = (page.from - 1) * state.size + 1
  const range = { first, last: first + shown - 1, total: page.total ?? 0 }
  const code = shown === 0 ? 'gridEmpty' : page.total === undefined ? 'gridRange' : 'gridRangeOf'
  const filters = ['q', ...Object.keys(state.filters)]
  return (
    <p class="hf-grid-range">
      <span role="status">{view.say(code, range)}</span>{' '}
      {filters.some((name) => state.kept[name] !== null) && (
        <a id={view.id('clear')} {...view.link({ ...state.kept, ...without(filters) })}>
          {view.say('gridClear')}
        </a>
      )}
    </p>
  )
}

const linkTo = ({ state, view }: GridProps, page: number) =>
  view.link({ ...state.kept, page: page > 1 ? page : null })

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
      <a id={view.id(name)} rel={name} {...linkTo(props, to)}>
        {label}
      </a>
    )
  return (
    <nav class="hf-pager" aria-label={view.say('gridPages', { label: caption })}>
      {step('prev', from > 1 && from - 1, view.say('gridPrevious'))}
      {pageNumbers(page, last).map((number) =>
        number === 0 ? (
          <span aria-hidden="true">…</span>
        ) : (
          <a
            id={view.id('page', number)}
            aria-current={number === page ? 'page' : undefined}
            {...linkTo(props, number)}
          >
            {number.toLocaleString(view.locale)}
          </a>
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
                <a id={view.id('next')} class="hf-button" {...linkTo(props, next)}>
                  {view.say('gridNext')}
                </a>
              ) : (
                <a class="hf-button" {...view.link({ ...state.kept, page: next }, append)}>
                  {view.say('gridMore')}
                </a>
              ))}
            <Range {...props} />
          </div>
        </td>
      </tr>
    </tbody>
  )
}
