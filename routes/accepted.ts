import type { Context } from 'hono'
import { isHtmx, isNavigation } from '../markup/htmx.ts'
import { acceptedCookie } from '../public/page-names.ts'
import { headersOf } from '../utils/reply-headers.ts'

/** Lets the script forget the page's draft. It cannot read the reply to a browser's own submit. */
export const flagAccepted = (
  c: Context,
  pageId: string | undefined,
  response: Response,
): Response => {
  const fromBrowser = isHtmx(c) || isNavigation(c)
  if (!pageId || !fromBrowser || response.status >= 400) return response
  const cookie = `${acceptedCookie(pageId)}; Max-Age=60; Path=/; SameSite=Lax`
  const copy = new Response(response.body, response)
  copy.headers.append('Set-Cookie', cookie)
  // Once a middleware has read `c.res`, Hono puts any cookies of the context in place of the reply's.
  if (headersOf(c).has('Set-Cookie')) c.header('Set-Cookie', cookie, { append: true })
  return copy
}
