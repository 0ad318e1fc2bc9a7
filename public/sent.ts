// A page may outlive its submit. It then tells the server how often it was sent before, and whether
// the next submit repeats the last one or is meant anew.

import { all, type Control, closest, FORM, first, on, SUBMITTER } from './dom.ts'
import { isUnsaved, markUnsaved } from './entries.ts'
import { hashOf } from './hash.ts'
import { onReply, replyOf } from './htmx.ts'
import { DRAWN, identifiesPost, PAGE_ID, SENT, timesSent } from './page-names.ts'
import { openEntriesOf } from './values.ts'

const digestsIn = (form: Element) => first<Control>(form, `[name=${DRAWN}]`)

/** The same for two submits of which the server takes the second for a repeat. It holds no secret. */
const fingerprintOf = (form: Element): string =>
  hashOf(openEntriesOf(form).filter(([name]) => identifiesPost(name)))

/** Each edit page's digests as its latest submit sent them. */
const sentDigests = new WeakMap<Element, string>()

/**
 * Adds `_sent<number>.<fingerprint>` to an edit page's digests, unless this submit repeats the
 * last. The server counts these against the saves that it remembers, and a repeat is no save.
 * They are numbered because a redraw keeps only one entry of each name.
 */
export const markSent = (form: Element): void => {
  const digests = digestsIn(form)
  if (!digests) return
  const { value } = digests
  sentDigests.set(digests, value)
  // Once the record may have changed, going back to the first text is a change too.
  if (isUnsaved(form)) markUnsaved(form)
  const count = timesSent(value)
  const fingerprint = fingerprintOf(form)
  if (value.includes(`_${SENT}${count}.${fingerprint}`)) return
  // Later, so that this submit goes without it.
  setTimeout(() => {
    digests.value = `${value}_${SENT}${count + 1}.${fingerprint}`
  })
}

const unmarkSent = (form: Element) => {
  const digests = digestsIn(form)
  if (digests) digests.value = sentDigests.get(digests) ?? digests.value
}

/** The button that was last clicked, and whether a submit has been accepted since. */
let lastClick: { button: Element; isAccepted?: boolean } | undefined

/** For a page that stays after its submit was accepted: the same content is then a new post. */
export const renewPageId = (form: Element): void => {
  for (const pageId of all<Control>(form, `[name=${PAGE_ID}]`)) {
    pageId.value = `${pageId.value.split('.', 1)}.${Math.random().toString(36).slice(2)}`
  }
  if (lastClick) lastClick.isAccepted = true
}

// A quick reply can come between the two clicks of a double click, which still means one submit.
on('click', 'button,[type=submit]', (button, event) => {
  if (event.detail < 2) lastClick = { button }
  else if (lastClick?.button === button && lastClick.isAccepted) event.preventDefault()
})

// A reply with errors replaces the form, and so brings back the id and digests that were sent.
onReply(SUBMITTER, (requester, event) => {
  const form = closest(requester, FORM)
  if (!form) return
  const { status, headers } = replyOf(event)
  const isLeaving = /hx-(redirect|refresh|location)/.test(headers)
  // A server's or a gateway's failure may have come after the save.
  if (status >= 400 && status < 500) unmarkSent(form)
  if (status < 400 && !event.defaultPrevented && !isLeaving) renewPageId(form)
})
