import type { Context } from 'hono'

/** A copy of the headers that have been set for the reply. Reading `c.res` would make Hono merge replies. */
export const headersOf = (c: Context): Headers => new Headers(c.newResponse(null).headers)

/** Takes back what was set for a reply that will not be sent, such as a cookie that says "Saved". */
export const restoreHeaders = (c: Context, before: Headers): void => {
  for (const name of new Set(headersOf(c).keys())) c.header(name, undefined)
  for (const [name, value] of before) c.header(name, value, { append: true })
}
