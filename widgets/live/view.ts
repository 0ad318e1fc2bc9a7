import type { Context } from 'hono'
import type { Text } from '../../form/definition/field.ts'
import { languageOf, type PerRequest, perRequest } from '../../form/definition/settings.ts'
import type { Attrs } from '../../form/definition/theme.ts'
import { coreMessages } from '../../form/messages/english.ts'
import type { Messages, Say } from '../../form/messages/translate.ts'
import { resolveText } from '../../form/resolver/initialise.ts'
import { flatten } from '../../markup/html.tsx'
import { type Request, request } from '../../markup/htmx.ts'
import { ownPath, withQuery } from '../../markup/url.ts'
import { budgetFor } from '../../routes/budget.ts'
import type { MaybePromise } from '../../utils/async.ts'
import { changed, pageQuery, paramName, requestQuery, type StateChanges } from './state.ts'

export const WIDGET_PARAM = '_widget'
export const PART_PARAM = '_part'

/** What every live widget accepts. */
export interface WidgetOptions {
  /** A class for the widget's outer element. */
  class?: string
  /** The path that answers its requests, where a proxy or another page hides the request's own. */
  action?: PerRequest<string>
}

interface RequestOptions extends Partial<Omit<Request, 'url' | 'method'>> {
  /** Asks the definition's `fragment` for this part, instead of drawing the whole widget again. */
  part?: string
}

/** One widget in one request: its state, and ways to change it. */
export interface WidgetView {
  readonly locale: string
  /** One of the definition's `messages`, in the request's language. */
  readonly say: Say
  /** A label that may be `(locale, c) => text`, in the request's language. */
  speak<T>(text: Text<T>): MaybePromise<T>
  /** The page's path, for the `action` of a GET form. */
  readonly path: string
  /** A value of the widget's state. It comes from the URL, so check it. */
  get(key?: string): string | undefined
  getAll(key?: string): string[]
  /** The query parameter that holds a key, for the `name` of a control. */
  name(key?: string): string
  /** An element id that is safe in a selector. htmx keeps the focus on elements that have one. */
  id(...parts: readonly (string | number)[]): string
  /** The whole page's query after the changes, for the hidden inputs of a GET form. */
  query(changes?: StateChanges): URLSearchParams
  /** The page's URL after the changes. */
  href(changes?: StateChanges): string
  /** Attributes that make any element load the changed widget through htmx. */
  load(changes?: StateChanges, options?: RequestOptions): Attrs
  /** Attributes for an `<a>`: `load`, and an `href` that does the same with scripts off. */
  link(changes?: StateChanges, options?: RequestOptions & { anchor?: string }): Attrs
}

/** Different texts give different ids, whatever characters they hold. */
export const idPart = (text: string | number): string =>
  String(text).replace(/[^A-Za-z0-9]/g, (char) => `_${char.charCodeAt(0).toString(16)}_`)

/** What one parameter of a link takes in memory apart from its text, as characters of markup. */
const PARAM_SIZE = 32

const rootId = (id: string): string => `hf-${id}`

/** The element that a redraw fills. No `view.id()` can spell it. */
export const bodyId = (id: string): string => `${rootId(id)}--_body`

export const pathOf = async ({ action }: WidgetOptions, c: Context): Promise<string> =>
  (await perRequest(action, c)) ?? ownPath(c)

export const viewOf = async (
  widget: WidgetOptions & { id: string; messages?: Messages },
  c: Context,
): Promise<WidgetView> => {
  const { id } = widget
  const state = pageQuery(c)
  const carried = requestQuery(c)
  const path = await pathOf(widget, c)
  const body = `#${bodyId(id)}`
  const language = await languageOf(c, { failed: coreMessages.failed, ...widget.messages })
  const budget = budgetFor(c, language)
  // JSX calls this, where throwing would leave other parts' errors uncaught. `WithinBudget` refuses.
  const counted = (base: URLSearchParams, changes: StateChanges = {}) => {
    if (budget.left < 0) return new URLSearchParams()
    const query = changed(base, id, changes)
    budget.spent += path.length + `${query}`.length + query.size * PARAM_SIZE
    return query
  }
  const view: WidgetView = {
    ...language,
    speak: (text) => resolveText(text, { locale: view.locale, c }),
    path,
    get: (key) => state.get(view.name(key)) ?? undefined,
    getAll: (key) => state.getAll(view.name(key)),
    name: (key = '') => paramName(id, key),
    id: (...parts) => [rootId(id), ...parts.map(idPart)].join('--'),
    query: (changes) => counted(carried, changes),
    href: (changes) => flatten(withQuery(path, counted(state, changes))),
    load: (changes, { part, ...options } = {}) => {
      const query = view.query(changes)
      query.set(WIDGET_PARAM, id)
      if (part !== undefined) query.set(PART_PARAM, part)
      const target = options.target ?? body
      // Requests for one target share a lock, so a slow reply never lands on a later one.
      return request({
        lock: target,
        busy: target,
        ...options,
        target,
        url: flatten(withQuery(path, query)),
      })
    },
    link: (changes, { anchor = view.id(), ...options } = {}) => ({
      href: `${view.href(changes)}#${anchor}`,
      ...view.load(changes, options),
    }),
  }
  return view
}
