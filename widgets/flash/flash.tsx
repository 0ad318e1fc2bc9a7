import type { Context } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { parse } from 'hono/utils/cookie'

const COOKIE = 'hf-flash'
const SECONDS = 60
/** A character takes up to 12 bytes in a cookie, which holds 4,096. */
const MAX_CHARACTERS = 300

/** What this request has set or shown, which counts for more than the cookie that it came with. */
const pendingIn = (c: Context): string | undefined => {
  const lines = c.newResponse(null).headers.getSetCookie()
  const line = lines.findLast((line) => line.startsWith(`${COOKIE}=`))
  return line && (parse(line, COOKIE)[COOKIE] ?? '')
}

const write = (c: Context, text: string): void => {
  setCookie(c, COOKIE, text, {
    path: '/',
    httpOnly: true,
    sameSite: 'Lax',
    secure: c.req.url.startsWith('https:'),
    maxAge: text ? SECONDS : 0,
  })
}

/**
 * Leaves a notice for the next `<Flash>` that this visitor is shown. It travels in a cookie, so
 * reply through `c`.
 *
 * @example
 * flash(c, 'Saved')
 * return c.redirect('/orders', 303)
 */
export const flash = (c: Context, text: string): void => {
  // Half a surrogate pair cannot be encoded.
  const characters = [...text.replace(/\p{Surrogate}/gu, '\uFFFD')]
  const cut = characters.length > MAX_CHARACTERS ? '…' : ''
  write(c, characters.slice(0, MAX_CHARACTERS).join('') + cut)
}

/**
 * Shows the notice that `flash` left, once.
 *
 * @example
 * <main><Flash c={c} />{children}</main>
 */
export const Flash = ({ c }: { c: Context }) => {
  const text = pendingIn(c) ?? getCookie(c, COOKIE)
  if (!text) return null
  write(c, '')
  c.header('Cache-Control', 'private, no-store')
  return (
    // A screen reader passes over a live region that is there from the start, but reads the focus.
    <p class="hf-note hf-flash" data-tone="success" role="status" tabindex={-1} autofocus>
      {text}
    </p>
  )
}
