// What is the same for every request of ours.
import { attribute, closest, FORM, on, REQUESTER, setAttribute } from './dom.ts'
import { setUp } from './htmx.ts'

const FIELD_REQUESTER = `[type=hidden]${REQUESTER}`

setUp(FIELD_REQUESTER, (requester) => {
  const defaults = attribute(closest(requester, FORM) ?? requester, 'data-hf-defaults')
  for (const [name, value] of new URLSearchParams(defaults)) {
    setAttribute(requester, name, attribute(requester, name) || value)
  }
})

// htmx 4 would drop a parameter of the page's own that is named like a field.
on('htmx:config:request', `${FIELD_REQUESTER}[hx-get]`, (_, { detail }) => {
  const { request } = detail.ctx
  request.action += `&${new URLSearchParams(request.body)}`
  request.body = new FormData()
})

// htmx 4 rewrites the history entry at its first swap, after which Chromium would reload a posted
// page as a blank one. It does so right after this event.
on('htmx:before:swap', REQUESTER, (_, { detail: { ctx } }) => {
  const { config } = htmx
  const { history } = config
  if (!history || ctx.hx.pushurl || ctx.hx.replaceurl) return
  config.history = false
  queueMicrotask(() => {
    config.history = history
  })
})
