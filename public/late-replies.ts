// A reply is for the values that were sent. If one has changed since, by typing or by autofill,
// the reply would undo that, so it is dropped and asked for again.
import { on, REFRESHER, sends } from './dom.ts'
import { beforeRequest, onReply, refresh } from './htmx.ts'

/** The running requests whose values are still those on the page. */
const current = new Set<Element>()

beforeRequest(REFRESHER, (requester) => current.add(requester))

on(['input', 'change'], '*', (changed) => {
  for (const requester of current) if (sends(requester, changed)) current.delete(requester)
})

onReply(REFRESHER, (requester, event) => {
  if (current.delete(requester) || event.defaultPrevented) return
  event.preventDefault()
  refresh(requester)
})
