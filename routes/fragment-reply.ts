import type { Context } from 'hono'
import { type Reply, replyHeaders } from '../markup/htmx.ts'

/**
 * Hono's Vite plugin, which puts its server in `c.env`, appends a script to all that is sent as
 * HTML. In an empty error line that would mark a valid field as invalid. htmx ignores the type.
 */
const isUnderVite = (c: Context): boolean => c.env?.vite?.middlewares !== undefined

/** Part of a page, for htmx to swap in. */
export const fragmentReply = (c: Context, html: string, reply: Reply): Response =>
  isUnderVite(c) ? c.text(html, 200, replyHeaders(reply)) : c.html(html, 200, replyHeaders(reply))
