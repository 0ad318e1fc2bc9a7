import { HTTPException } from 'hono/http-exception'

type Status = 400 | 403 | 404 | 409 | 413 | 415

/** The host's `onError` sees it, as it does Hono's own refusals. `page` is HTML to send in place of the reason. */
export const refusal = (status: Status, message: string, page?: string): HTTPException => {
  const headers = {
    'Content-Type': `text/${page ? 'html' : 'plain'}; charset=UTF-8`,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'private, no-store',
  }
  const res = new Response(page ?? message, { status, headers })
  return new HTTPException(status, { message, res })
}

/** Ends a request with a reason. */
export const refuse = (status: Status, message: string): never => {
  throw refusal(status, message)
}
