// The one mechanism behind live widgets that are not forms: a definition, state in the URL,
// fragments on the page's own URL, and links as the fallback.
import type { Context, MiddlewareHandler } from 'hono'
import type { Child } from 'hono/jsx'
import type { Messages } from '../../form/messages/translate.ts'
import { classes } from '../../markup/classes.ts'
import { toHtml } from '../../markup/draw.ts'
import { markup } from '../../markup/html.tsx'
import { isNavigation, type Swap, scope, shownUrl } from '../../markup/htmx.ts'
import { Notice } from '../../markup/notice.tsx'
import { dryRuns, mark, newDryRun } from '../../partials/dry-run.ts'
import { budgetFor } from '../../routes/budget.ts'
import { drawFragment } from '../../routes/draw-fragment.tsx'
import { fragmentReply } from '../../routes/fragment-reply.ts'
import { asPageRequest, pageRefusal } from '../../routes/page-guard.ts'
import { keepPrivate } from '../../routes/private-page.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { refreshQuery, type StateChanges } from './state.ts'
import {
  bodyId,
  PART_PARAM,
  pathOf,
  viewOf,
  WIDGET_PARAM,
  type WidgetOptions,
  type WidgetView,
} from './view.ts'
import { WithinBudget } from './within-budget.ts'

export type { StateChanges } from './state.ts'
export type { WidgetOptions, WidgetView } from './view.ts'

interface WidgetFragment {
  content?: Child
  /** How `content` enters the request's target, `innerHTML` by default. */
  swap?: Swap
  /** Changes to the state before it goes to the address bar. `false` leaves the bar alone. */
  address?: StateChanges | false
}

export interface WidgetDefinition extends WidgetOptions {
  /**
   * With `push`, Back undoes each change, for which htmx draws the whole page again. By default a
   * change replaces the address.
   */
  history?: 'push' | 'replace'
  /** English messages for `view.say`, which an app's settings override and translate. */
  messages?: Messages
  /** Draws the whole widget, for the page and for every request that names no part. */
  draw(view: WidgetView, c: Context): MaybePromise<Child>
  /** Answers a request for a part. `undefined` gives a 404. */
  fragment?(
    part: string,
    view: WidgetView,
    c: Context,
  ): MaybePromise<WidgetFragment | Response | undefined>
}

export interface LiveWidget extends Readonly<WidgetDefinition> {
  readonly id: string
}

/**
 * Defines a live widget from your own template. Its state is the query parameters `id` and `id.*`.
 *
 * @example
 * const counter = defineWidget('count', {
 *   draw: (view) => {
 *     const count = Number(view.get()) || 0
 *     return <a id={view.id('add')} {...view.link({ '': count + 1 })}>Clicked {count} times</a>
 *   },
 * })
 */
export const defineWidget = (id: string, definition: WidgetDefinition): LiveWidget => {
  if (!/^[A-Za-z][\w-]*$/.test(id)) {
    throw new Error(`Widget id "${id}" must be a letter followed by letters, digits, "-" or "_"`)
  }
  return Object.freeze({ ...definition, id })
}

/**
 * Draws a live widget in the state that the URL gives it.
 *
 * @example
 * app.get('/account', widgetRoutes(tabs), (c) => c.html(<Widget of={tabs} c={c} />))
 */
export const Widget = async ({ of: widget, c }: { of: LiveWidget; c: Context }) => {
  const dryRun = dryRuns.get(c)
  keepPrivate(c)
  if (dryRun?.subject === widget) return markup(mark(dryRun))
  const view = await viewOf(widget, c)
  // By now the widgets beside this one have been met. It is drawn only if it may hold the subject.
  if (dryRun?.isMarked) return markup('')
  return (
    <div id={view.id()} class={classes('hf-widget', widget.class)} {...scope}>
      <div id={bodyId(widget.id)} class="hf-widget-body">
        <WithinBudget budget={budgetFor(c, view)}>{await widget.draw(view, c)}</WithinBudget>
      </div>
      <Notice text={view.say('failed')} />
    </div>
  )
}

const answer = async (widget: LiveWidget, c: Context): Promise<Response> => {
  const shown = shownUrl(c)
  // A widget shown on another page must not give that page its own address.
  const elsewhere = shown && shown.pathname !== new URL(await pathOf(widget, c), shown).pathname
  if (shown && !elsewhere) refreshQuery(c, widget.id, shown)

  const view = await viewOf(widget, c)
  const part = c.req.query(PART_PARAM)
  const reply: WidgetFragment | Response | undefined =
    part === undefined
      ? { content: await widget.draw(view, c) }
      : await widget.fragment?.(part, view, c)
  const budget = budgetFor(c, view)
  budget.check()
  if (!reply) return c.notFound()
  // Not `instanceof`: Node's adapter replaces the global Response.
  if ('headers' in reply) return reply

  const { content, swap, address: changes } = reply
  const address = elsewhere || changes === false ? undefined : view.href(changes)
  // A sign-in may have remembered this request's URL, and sent the browser there.
  if (isNavigation(c)) return c.redirect(view.href(changes || {}), 303)
  const moved = !shown || new URL(address ?? '', shown).search !== shown.search
  const push = widget.history === 'push' && moved
  const html = await drawFragment(c, () => toHtml(content))
  budget.check()
  return fragmentReply(c, html, { swap, address, push })
}

/**
 * Middleware that answers the widgets' htmx requests on the page's own URL, and passes on the
 * rest. It answers only for a widget that the page's handler draws for that request. List widgets
 * nested in others too.
 *
 * @example
 * app.get('/account', requireLogin, widgetRoutes(tabs, orders), (c) => c.html(<Account c={c} />))
 */
export const widgetRoutes = (...widgets: readonly LiveWidget[]): MiddlewareHandler => {
  const byId = new Map<string | undefined, LiveWidget>()
  for (const widget of widgets) {
    if (byId.has(widget.id)) throw new Error(`Two widgets on one page have the id "${widget.id}"`)
    byId.set(widget.id, widget)
  }
  return async (c, next) => {
    const widget = c.req.method === 'GET' && byId.get(c.req.query(WIDGET_PARAM))
    if (!widget) {
      await next()
      // A streamed page has made its headers by the time that it draws a widget.
      if (c.res.headers.get('Content-Type')?.startsWith('text/html')) keepPrivate(c)
      return
    }
    const drawPage = () => next().then(() => c.res)
    const refusal = await asPageRequest(c, () => pageRefusal(c, newDryRun(widget), drawPage))
    return refusal ?? answer(widget, c)
  }
}
