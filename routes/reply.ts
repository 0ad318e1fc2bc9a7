import type { Context } from 'hono'
import type { Sheet } from '../partials/sheet.ts'
import { isHtmx, replyHeaders } from '../widgets/htmx.ts'

/** A response made by other code may have immutable headers, so this makes a new one. */
const reissue = (response: Response, status: number, headers: Record<string, string>) => {
  const copy = new Response(response.body, { status, headers: response.headers })
  for (const [name, value] of Object.entries(headers)) copy.headers.set(name, value)
  return copy
}

const byHtmx = (c: Context, { style }: Sheet): boolean =>
  Boolean(style.form.options.htmxSubmit) && c.req.method === 'POST' && isHtmx(c)

/** The author's page, with the status that the form's state calls for. */
export const pageReply = async (
  c: Context,
  sheet: Sheet,
  failed: boolean,
  page: () => Response | Promise<Response>,
): Promise<Response> => {
  const swapped = byHtmx(c, sheet)
  if (failed && !swapped) c.status(422)
  const response = await page()
  if (!swapped) return failed && response.status === 200 ? reissue(response, 422, {}) : response
  // htmx 2 swaps no 422. The form is picked out of the page, so the author's layout is kept.
  const select = `#${sheet.id.replace(/[^\w-]/gu, (c) => `\\${c.codePointAt(0)?.toString(16)} `)}`
  return response.ok || response.status === 422
    ? reissue(response, 200, replyHeaders({ swap: 'outerHTML', select }))
    : outcomeReply(c, sheet, response)
}

/** What `onSubmit` returned. For an htmx submit, it is followed or takes the form's place. */
export const outcomeReply = (c: Context, sheet: Sheet, response: Response): Response => {
  if (!byHtmx(c, sheet) || response.status >= 400) return response
  const redirect = response.status >= 300 ? response.headers.get('Location') : null
  return redirect
    ? reissue(response, 200, replyHeaders({ swap: 'none', redirect }))
    : reissue(response, response.status, replyHeaders({ swap: 'outerHTML' }))
}
