// A live widget's state is its share of the query: `id` itself, and every `id.key`.
import type { Context } from 'hono'
import { ownQuery } from '../../markup/url.ts'
import { type OneOrMany, toArray } from '../../utils/collections.ts'

/** New values by key. `null` removes a key, and the key `''` is the bare `id` parameter. */
export type StateChanges = Readonly<Record<string, OneOrMany<string | number> | null | undefined>>

export const paramName = (id: string, key: string): string => (key ? `${id}.${key}` : id)

const owns = (id: string, name: string) => name === id || name.startsWith(`${id}.`)

/** Names that start with `_` address fragments, and must never reach a link. */
const pairsOf = (query: string) =>
  [...new URLSearchParams(query)].filter(([name]) => !name.startsWith('_'))

export const changed = (query: URLSearchParams, id: string, changes: StateChanges) => {
  const next = new URLSearchParams(query)
  for (const [key, values] of Object.entries(changes)) {
    const name = paramName(id, key)
    next.delete(name)
    for (const value of toArray(values)) next.append(name, String(value))
  }
  return next
}

const refreshed = new WeakMap<Context, URLSearchParams>()

/** The state of the whole page. */
export const pageQuery = (c: Context): URLSearchParams =>
  refreshed.get(c) ?? new URLSearchParams(pairsOf(ownQuery(c)))

/**
 * The state for a widget's next request. The page must draw the widget for that, so it keeps what
 * the address bar never learns, such as that the lazy content around the widget is shown.
 */
export const requestQuery = (c: Context): URLSearchParams => {
  const state = pageQuery(c)
  const known = new Set(state.keys())
  const unknown = pairsOf(ownQuery(c)).filter(([name]) => !known.has(name))
  return new URLSearchParams([...state, ...unknown])
}

/**
 * A link knows the other widgets' state only as it was when the link was drawn. So a fragment
 * takes its own widget's state from the request, and all the rest from the address bar.
 */
export const refreshQuery = (c: Context, id: string, address: URL): void => {
  const others = pairsOf(address.search).filter(([name]) => !owns(id, name))
  const own = pairsOf(ownQuery(c)).filter(([name]) => owns(id, name))
  refreshed.set(c, new URLSearchParams([...others, ...own]))
}
