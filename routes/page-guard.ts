// A check in the handler of a page also guards what the page holds. A fragment, a download or a
// submit is answered only if the page would have shown its form or widget to this visitor.
import type { Context } from 'hono'
import { type DryRun, dryRuns } from '../partials/dry-run.ts'
import { headersOf, restoreHeaders } from '../utils/reply-headers.ts'

/** With these a handler or its middleware might give a part of the page, or bytes that hide the marker. */
const NOT_FOR_PAGE = /^(hx-|if-|accept-encoding$|range$)/i

/** Has `drawPage` see the request as one for the whole page. */
const asPageRequest = async <T>({ req }: Context, drawPage: () => Promise<T>): Promise<T> => {
  const { header } = req
  const forPage = (name?: string) => {
    if (name) return NOT_FOR_PAGE.test(name) ? undefined : (req.raw.headers.get(name) ?? undefined)
    return Object.fromEntries([...req.raw.headers].filter(([name]) => !NOT_FOR_PAGE.test(name)))
  }
  Object.assign(req, { header: forPage })
  try {
    return await drawPage()
  } finally {
    Object.assign(req, { header })
  }
}

/** Reads a page as far as the marker, so that the slow rest of a stream is not waited for. */
const readToMarker = async (page: Response, marker: string) => {
  const reader = page.body?.getReader()
  const decoder = new TextDecoder()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let text = ''
  while (reader) {
    const { value } = await reader.read()
    if (!value) break
    chunks.push(value)
    text = text.slice(-marker.length) + decoder.decode(value, { stream: true })
    if (text.includes(marker)) return { isFound: true, chunks }
  }
  return { isFound: false, chunks }
}

/** The statuses of a page that does its job, which may be to report errors. */
const isServed = ({ ok, status }: Response): boolean => ok || status === 400 || status === 422

/**
 * The page's reply if it turns this visitor away. Otherwise that reply is dropped, and so are the
 * headers that were set for it.
 */
export const pageRefusal = async (
  c: Context,
  dryRun: DryRun,
  drawPage: () => Promise<Response>,
): Promise<Response | undefined> => {
  const before = headersOf(c)
  // The page of a widget may be that of a GET form, which asks in its turn.
  const outer = dryRuns.get(c)
  dryRuns.set(c, dryRun)
  const [page, { isFound, chunks }] = await asPageRequest(c, async () => {
    const page = await drawPage()
    return [page, await readToMarker(page, dryRun.marker)] as const
  }).finally(() => dryRuns.set(c, outer))
  // A handler after a middleware has left its reply on the context.
  c.res = undefined
  c.finalized = false
  c.status(200)
  restoreHeaders(c, before)
  if (isFound || (dryRun.read.size > 0 && isServed(page))) return undefined

  // A page that merely lacks the form must not look like a success to whoever posted it.
  const status = page.ok ? 403 : page.status
  return new Response(chunks.length > 0 ? new Blob(chunks) : null, {
    status,
    headers: page.headers,
  })
}
