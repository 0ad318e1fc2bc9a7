// The server shows a value or a question before it saves it. A quick submit names the fields that
// are still being fetched, so that it is not made to ask for what was merely on its way.
import { all, attribute, type Control, closest, create, FORM, on, REFRESHER } from './dom.ts'
import { afterRequest, beforeRequest } from './htmx.ts'
import { PAGE_ID, PENDING } from './page-names.ts'

/** Each requester's latest request, while it runs. One that was replaced may end after that began. */
const running = new WeakMap<Element, unknown>()

const requestOf = ({ detail }: CustomEvent): unknown => detail.xhr ?? detail.ctx

beforeRequest(REFRESHER, (requester, event) => running.set(requester, requestOf(event)))

afterRequest(REFRESHER, (requester, event) => {
  if (running.get(requester) === requestOf(event)) running.delete(requester)
})

/** The last parameter of a request's URL, which is `_options`, `_when` or `_rows`, names its field. */
const fieldNameOf = (requester: Element): string | undefined => {
  const url = attribute(requester, 'hx-get') || attribute(requester, 'hx-post')
  return [...new URLSearchParams(url).values()].at(-1)
}

const pendingIn = (form: Element): HTMLElement[] =>
  all(form, REFRESHER)
    .filter((requester) => running.has(requester))
    .map((requester) =>
      create('input', { type: 'hidden', name: PENDING, value: fieldNameOf(requester) }),
    )

on('submit', 'form', (sent) => {
  // A form that is sent in a URL has no page id, and is never asked about anything.
  for (const pageId of all<Control>(sent, `${FORM} [name=${PAGE_ID}]`)) {
    const inputs = pendingIn(closest(pageId, FORM) as Element)
    pageId.after(...inputs)
    // By then the browser or htmx has read the form.
    setTimeout(() => {
      for (const input of inputs) input.remove()
    })
  }
})
