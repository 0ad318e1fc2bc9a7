import { HTTPException } from 'hono/http-exception'

/** Ends a request with a reason. The host's `onError` sees it, as it does Hono's own refusals. */
export const refuse = (status: 400 | 403 | 404 | 413 | 415, message: string): never => {
  const headers = {
    'Content-Type': 'text/plain; charset=UTF-8',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'private, no-store',
  }
  throw new HTTPException(status, { message, res: new Response(message, { status, headers }) })
}
