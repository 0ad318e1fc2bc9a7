import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { markup } from './html.tsx'

/** Plain HTTP to any host but the browser's own machine. */
const INSECURE = /^http:\/\/(?!(([^/]*\.)?localhost|127(\.\d+){3}|\[::1\])[:/])/

/**
 * Goes with a form that is posted. Browsers send no `Sec-Fetch-Site` over plain HTTP, so only
 * `Origin` tells our own posts from another site's. Under `Referrer-Policy: no-referrer`, which
 * `secureHeaders()` sets, they hide that too. This policy shows it to the page's own site alone.
 */
export const revealOrigin = ({ req }: Context): Child =>
  INSECURE.test(req.url) &&
  !req.header('Sec-Fetch-Site') &&
  markup('<meta name="referrer" content="same-origin"/>')
