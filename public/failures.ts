// Says so when a request fails, and brings back the buttons that work without htmx.
import { all, attribute, closest, first, REFRESHER, REQUESTER, SCOPE, setAttribute } from './dom.ts'
import { beforeRequest, onReply, refresh, replyOf, requestHook } from './htmx.ts'

const failed = new WeakSet<Element>()

const report = (requester: Element, hasFailed: boolean, status?: number) => {
  const scope = closest(requester, SCOPE)
  const notice = scope && first(scope, ':scope>[data-hf-notice]')
  if (!notice) return
  setAttribute(scope, 'data-hf-failed', hasFailed)
  const reason = attribute(notice, `data-hf-${status}`) || attribute(notice, 'data-hf-notice')
  notice.textContent = hasFailed ? reason : ''
  if (hasFailed) return void failed.add(requester)
  failed.delete(requester)
  // A list that failed to load is wrong until it loads, so any later request tries it again.
  for (const other of all(scope, REFRESHER)) if (failed.has(other)) refresh(other)
}

const onFailure = requestHook('htmx:sendError', 'htmx:timeout', 'htmx:error')

beforeRequest(REQUESTER, (requester) => report(requester, false))

// htmx 2 raises `htmx:error` for a request that was merely replaced, too, with `errorInfo`.
onFailure(REQUESTER, (requester, { detail }) => {
  if (!detail.errorInfo) report(requester, true)
})

// A reply that is not ours, such as a login page, is a failure and is not processed at all.
onReply(REQUESTER, (requester, event) => {
  const { status, headers } = replyOf(event)
  if (/hx-(res|red|ref|loc)/.test(headers)) return
  report(requester, true, status)
  event.preventDefault()
})
