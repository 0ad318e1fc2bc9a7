// Ticks outlive the page that they were made on. htmx sends them with each request. With scripts
// off only a form can, so each link has a twin that submits, and is redirected to its address.
import type { Context } from 'hono'
import { appSettings, perRequest } from '../../form/definition/settings.ts'
import type { Attrs } from '../../form/definition/theme.ts'
import { FALLBACK } from '../../markup/fallback.ts'
import { withQuery } from '../../markup/url.ts'
import type { WidgetView } from '../live/widget.tsx'
import { type AnyRow, findRows, keyOf } from '../row-sources/source.ts'
import { ELSEWHERE, type GridProps, MAX_ROWS, SELECTED } from './state.ts'

/** The name of a button that stands for a link. Its value is the link's query and anchor. */
export const GO = '_go'

/** The selection's form is empty, and its controls name it. So it sends nothing that a cell holds. */
export const formId = (view: WidgetView): string => view.id('selection')

/** The keys of the ticked rows, whether or not they were on show. */
export const ticksIn = (sent: URLSearchParams, view: WidgetView): Set<string> =>
  new Set([SELECTED, ELSEWHERE].flatMap((key) => sent.getAll(view.name(key))))

/** The rows that the source gives for these keys under the grid's filters. */
export const findTicked = async (
  { plan, state }: GridProps,
  keys: readonly string[],
  c: Context,
) => {
  const rows: AnyRow[] = []
  for (let at = 0; at < keys.length; at += MAX_ROWS) {
    rows.push(...(await findRows(plan.rows, keys.slice(at, at + MAX_ROWS), state.filters, c)))
  }
  return rows
}

export interface Ticks {
  /** Among the rows being drawn. */
  here: ReadonlySet<string>
  /** On no row that is on show. */
  elsewhere: readonly string[]
}

/** With `appending`, the rows that were drawn before stay on show with their own checkboxes. */
export const readTicks = async (
  grid: GridProps,
  rows: readonly AnyRow[],
  c: Context,
  appending: boolean,
): Promise<Ticks> => {
  const { plan, view } = grid
  if (!plan.select) return { here: new Set(), elsewhere: [] }
  const ticked = ticksIn(view.query(), view)
  const shown = new Set(rows.map((row) => keyOf(plan.rows, row)))
  const others = (appending ? view.getAll(ELSEWHERE) : [...ticked]).filter((key) => !shown.has(key))
  return {
    here: new Set([...shown].filter((key) => view.get('all') === '1' || ticked.has(key))),
    // Looked up, so that the count is of the rows that a button would act on.
    elsewhere: (await findTicked(grid, others, c)).map((row) => keyOf(plan.rows, row)),
  }
}

export const TicksElsewhere = ({ view, ticks }: { view: WidgetView; ticks: Ticks }) => (
  <>
    {ticks.elsewhere.map((key) => (
      <span class="hf-grid-elsewhere">
        <input type="hidden" form={formId(view)} name={view.name(ELSEWHERE)} value={key} />
      </span>
    ))}
  </>
)

/**
 * A selector for the ticks, if the grid has any, and for nothing that its cells hold. The caption
 * is there because htmx 2 complains of a selector that matches nothing.
 */
export const ticksSelector = ({ plan, view }: GridProps): string | undefined =>
  plan.select && `#${view.id('caption')}, #${view.id('results')} input[form=${formId(view)}]`

export const tokensOf = async (c: Context) =>
  Object.entries((await perRequest(appSettings(c).hiddenInputs, c)) ?? {})

/** Attributes for a button that leads to `href` and takes the ticks along. */
export const goTo = ({ hasTokens, view }: GridProps, href: string): Attrs => ({
  form: formId(view),
  name: GO,
  value: href.replace(/^[^?#]*/, ''),
  // A token must stay out of the URL.
  formmethod: hasTokens ? undefined : 'get',
  ...FALLBACK,
})

/** Where such a button leads: always to the grid's own path. `controls` override its query. */
export const destination = (
  sent: URLSearchParams,
  view: WidgetView,
  controls: readonly string[],
) => {
  const [search, anchor] = (sent.get(GO) ?? '').split('#')
  const query = new URLSearchParams(search)
  // The Filter button alone has no anchor.
  for (const name of anchor ? [] : controls.map(view.name)) {
    const value = sent.get(name)
    if (value) query.set(name, value)
  }
  for (const key of ticksIn(sent, view)) query.append(view.name(SELECTED), key)
  return `${withQuery(view.path, query)}#${encodeURIComponent(anchor ?? view.id())}`
}

type GridLinkProps = {
  grid: GridProps
  changes: Parameters<WidgetView['link']>[0]
  request?: Parameters<WidgetView['link']>[1]
  attrs?: Attrs
  children: string
}

/** A link to another view of the grid, which keeps the ticks. */
export const GridLink = ({ grid, changes, request, attrs, children }: GridLinkProps) => {
  const link = grid.view.link(changes, { part: 'view', include: ticksSelector(grid), ...request })
  const { id, rel, ...shared } = attrs ?? {}
  return (
    <>
      <a {...attrs} {...link}>
        {children}
      </a>
      {grid.plan.select && (
        // The stylesheet draws its label, so that the page's text has it once.
        // biome-ignore lint/a11y/useSemanticElements: it navigates, but an <a> cannot send a form
        <button
          type="submit"
          data-hf-twin=""
          aria-label={children}
          {...shared}
          {...goTo(grid, `${link.href}`)}
          role="link"
        />
      )}
    </>
  )
}

export const TickCount = ({ grid, count }: { grid: GridProps; count: number }) => {
  const { view, state } = grid
  const id = view.id('ticks')
  const recount = view.load(state.kept, {
    part: 'ticks',
    trigger: `change from:#${view.id('results')}`,
    include: ticksSelector(grid),
    target: `#${id}`,
  })
  return (
    <>
      <span id={id} role="status" class="hf-grid-ticks" {...recount}>
        {view.say('gridTicked', { count })}
      </span>
      <span class="hf-grid-tally" {...FALLBACK}>
        {view.say('gridSelected')}
      </span>
    </>
  )
}
