import type { Context } from 'hono'

/** The request's path, undecoded. It never starts with `//`, which would name another host. */
export const ownPath = (c: Context): string => {
  const { url } = c.req
  const path = url.slice(url.indexOf('/', url.indexOf('//') + 2)).split(/[?#]/, 1)[0] as string
  // Browsers drop the `/.` and ask for the same path again.
  return /^\/[/\\]/.test(path) ? `/.${path}` : path
}

/** The request's query, undecoded and without the `?`. */
export const ownQuery = (c: Context): string => /\?([^#]*)/.exec(c.req.url)?.[1] ?? ''

export const withQuery = (url: string, query: string | URLSearchParams): string =>
  String(query) ? `${url}${url.includes('?') ? '&' : '?'}${query}` : url

/** `url` if following it cannot run a script, as a `javascript:` or `data:` URL can. */
export const safeUrl = (url: string): string | undefined => {
  try {
    // The URL parser skips the same tabs, line breaks and control characters as a browser.
    return /^(https?|mailto|tel):$/.test(new URL(url, 'https://a').protocol) ? url : undefined
  } catch {
    return undefined
  }
}
