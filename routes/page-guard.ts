// A check in the handler of a page also guards what the page holds. A fragment, a download or a
// submit is answered only if the page would have shown its form or widget to this visitor.
import type { Context } from 'hono'
import { type DryRun, dryRuns } from '../partials/dry-run.ts'
import { headersOf, restoreHeaders } from '../utils/reply-headers.ts'
import { refusal } from './refuse.ts'

const NOT_ON_PAGE = 'The page does not have all that was sent or asked for. Nothing was changed.'

/** With these a handler or its middleware might give a part of the page, or bytes that hide the marker. */
const NOT_FOR_PAGE = /^(hx-|if-|accept-encoding$|range$)/i

/** Has `drawPage` see the request as a browser's GET of the whole page. */
export const asPageRequest = async <T>(
  { req }: Context,
  drawPage: () => Promise<T>,
): Promise<T> => {
  const { header, method, raw } = req
  const forPage = (name?: string) => {
    if (name) return NOT_FOR_PAGE.test(name) ? undefined : (raw.headers.get(name) ?? undefined)
    return Object.fromEntries([...raw.headers].filter(([name]) => !NOT_FOR_PAGE.test(name)))
  }
  const show = (header: unknown, method: string) =>
    Object.defineProperties(req, {
      header: { value: header, configurable: true, writable: true },
      method: { value: method, configurable: true },
    })
  show(forPage, 'GET')
  try {
    return await drawPage()
  } finally {
    show(header, method)
  }
}

/** Whether the text of a page, as far as it has come, shows that the visitor is let in. */
type Admits = (text: string, page: Response) => boolean

/** The page's bytes, unless it admits the visitor. The slow rest of a stream is then not waited for. */
const readUnlessAdmitted = async (page: Response, admits: Admits) => {
  const reader = page.body?.getReader()
  const decoder = new TextDecoder()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let text = ''
  while (reader) {
    const { value } = await reader.read()
    if (!value) break
    chunks.push(value)
    text += decoder.decode(value, { stream: true })
    if (admits(text, page)) return undefined
  }
  return chunks
}

/**
 * The page's reply if it turns this visitor away. Otherwise that reply is dropped. Either way, the
 * headers that were set for it are taken off the context.
 */
export const pageRefusal = async (
  c: Context,
  dryRun: DryRun,
  drawPage: () => Promise<Response>,
  admits: Admits = (text) => text.includes(dryRun.marker),
): Promise<Response | undefined> => {
  const before = headersOf(c)
  // The page of a widget may be that of a GET form, which asks in its turn.
  const outer = dryRuns.get(c)
  dryRuns.set(c, dryRun)
  try {
    const page = await drawPage()
    const chunks = await readUnlessAdmitted(page, admits)
    if (!chunks) return undefined
    // This page has markers in place of a form, and so is not fit to be shown.
    if (page.ok && dryRun.isMarked) return refusal(403, NOT_ON_PAGE).getResponse()
    // A page that merely lacks the form must not look like a success to whoever posted it.
    const status = page.ok ? 403 : page.status
    const body = chunks.length > 0 ? new Blob(chunks) : null
    return new Response(body, { status, headers: page.headers })
  } finally {
    dryRuns.set(c, outer)
    // A handler after a middleware has left its reply on the context.
    c.res = undefined
    c.finalized = false
    c.status(200)
    restoreHeaders(c, before)
  }
}
