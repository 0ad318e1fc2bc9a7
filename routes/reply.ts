import type { Context } from 'hono'
import { isHtmx, isNavigation, type Reply, replyHeaders, shownUrl } from '../markup/htmx.ts'
import type { RenderContext } from '../partials/context.ts'
import { hasStandIn } from '../partials/form-element.tsx'
import { DOWNLOAD_COOKIE } from '../public/download-cookie.ts'

/** A response made by other code may have immutable headers, so this makes a new one. */
const reissue = (response: Response, status: number, headers: Record<string, string>) => {
  const copy = new Response(response.body, { status, headers: response.headers })
  for (const [name, value] of Object.entries(headers)) copy.headers.set(name, value)
  return copy
}

const byHtmx = (c: Context, { renderer }: RenderContext): boolean =>
  Boolean(renderer.form.options.htmxSubmit) && c.req.method === 'POST' && isHtmx(c)

const selectorOf = ({ id }: RenderContext): string =>
  `#${id.replace(/[^\w-]/gu, (char) => `\\${char.codePointAt(0)?.toString(16)} `)}`

/** Whether the browser shows the form's own page, and not another that the form was put on. */
const isOnOwnPage = (c: Context, { mountUrl }: RenderContext): boolean =>
  shownUrl(c)?.pathname === mountUrl.split('?', 1)[0]

/** The author's page, with the status that the form's state calls for. */
export const pageReply = async (
  c: Context,
  context: RenderContext,
  failed: boolean,
  page: () => Response | Promise<Response>,
): Promise<Response> => {
  const swapped = byHtmx(c, context)
  if (failed && !swapped) c.status(422)
  const response = await page()
  if (!swapped) return failed && response.status === 200 ? reissue(response, 422, {}) : response
  // htmx 2 swaps no 422. The form is picked out of the page, so the author's layout is kept.
  const select = selectorOf(context)
  const reply: Reply = hasStandIn(context.renderer)
    ? { select: `${select} > *` }
    : { swap: 'outerHTML', select }
  return response.ok || response.status === 422
    ? reissue(response, 200, replyHeaders({ ...reply, retitle: isOnOwnPage(c, context) }))
    : outcomeReply(c, context, response)
}

const SHOWN_AS_PAGE = /^(text\/(html|plain)|application\/(json|xhtml)|$)/i
const FILE_NAME = /\.(csv|tsv|pdf|zip|gz|ics|vcf|xml|json|txt|docx?|xlsx?|od[st])$/i

/** Whether the browser is likely to stay on the form's page. A redirect is judged by its file name. */
const isDownload = ({ status, headers }: Response): boolean =>
  status === 204 ||
  /^\s*attachment/i.test(headers.get('Content-Disposition') ?? '') ||
  !SHOWN_AS_PAGE.test(headers.get('Content-Type') ?? '') ||
  FILE_NAME.test(headers.get('Location')?.split(/[?#]/, 1)[0] ?? '')

/** Lets the script release the form's buttons, which it holds until the page is left. */
const flagDownload = (c: Context, response: Response): Response => {
  const fromBrowser = isHtmx(c) || isNavigation(c)
  if (!fromBrowser || !isDownload(response)) return response
  const copy = reissue(response, response.status, {})
  const cookie = `${DOWNLOAD_COOKIE}=${crypto.randomUUID()}; Max-Age=60; Path=/; SameSite=Lax`
  copy.headers.append('Set-Cookie', cookie)
  return copy
}

/** What `onSubmit` returned. For an htmx submit, it is followed or takes the form's place. */
export const outcomeReply = (c: Context, context: RenderContext, outcome: Response): Response => {
  const response = flagDownload(c, outcome)
  if (!byHtmx(c, context) || response.status >= 400) return response
  const redirect = response.status >= 300 ? response.headers.get('Location') : null
  if (redirect) return reissue(response, 200, replyHeaders({ swap: 'none', redirect }))
  const own = response.headers.get('HX-Reswap')
  const isRetargeted = hasStandIn(context.renderer) && !own && !response.headers.has('HX-Retarget')
  const target = isRetargeted ? `${selectorOf(context)}-_whole` : undefined
  const headers = replyHeaders({ swap: 'outerHTML', target })
  return reissue(response, response.status, own ? { ...headers, 'HX-Reswap': own } : headers)
}

/** `instanceof` misses a server's own stand-in for `Response`, and the reverse. */
export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function'

export const needResponse = (value: unknown, from: string): Response => {
  if (isResponse(value)) return value
  throw new Error(`${from} must return a Response. Wrap JSX in c.html() or c.render()`)
}
