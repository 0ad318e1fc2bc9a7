import type { Context } from 'hono'
import { refuse } from './refuse.ts'

const hostOf = (url: string) => (URL.canParse(url) ? new URL(url).host : undefined)

/**
 * Refuses a post that a browser made from another site. A client that sends neither header is
 * no browser, and so carries nobody else's cookies.
 */
export const checkOrigin = (c: Context, trusted: readonly string[] = []): void => {
  const site = c.req.header('Sec-Fetch-Site')
  if (site === 'same-origin' || site === 'none') return
  const origin = c.req.header('Origin')
  if (origin !== undefined && trusted.some((entry) => entry.replace(/\/$/, '') === origin)) return
  // Hosts are compared without the scheme, which a TLS proxy changes.
  if (!site && (origin === undefined || hostOf(origin) === hostOf(c.req.url))) return
  refuse(403, 'This form was posted from another site. To allow that, name it in trustedOrigins.')
}
