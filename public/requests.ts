// What is the same for every request of ours.
import {
  all,
  attribute,
  type Control,
  closest,
  controlId,
  FORM,
  on,
  REQUESTER,
  selected,
  setAttribute,
} from './dom.ts'
import { setUp } from './htmx.ts'
import { VALUE_PREFIX, WAS_POSTED } from './request-names.ts'

const FIELD_REQUESTER = `[type=hidden]${REQUESTER}`

setUp(FIELD_REQUESTER, (requester) => {
  const defaults = attribute(closest(requester, FORM) ?? requester, 'data-hf-defaults')
  for (const [name, value] of new URLSearchParams(defaults)) {
    setAttribute(requester, name, attribute(requester, name) || value)
  }
})

const TYPED = 'textarea,input:not([type=hidden],[type=radio],[type=checkbox])'

/** The names of what can be typed beside the choices that a GET is for, such as a chooser's search. */
const typedBeside = (requester: Element): string[] =>
  selected(requester, 'hx-include').flatMap((field) =>
    all<Control>(field, TYPED).flatMap(({ id, name }) => (id === controlId(field) ? [] : name)),
  )

// htmx 2 gives the request as the event's detail, and 4 inside it.
on(['htmx:configRequest', 'htmx:config:request'], FIELD_REQUESTER, (requester, { detail }) => {
  const request = detail.ctx?.request ?? detail
  if (!attribute(requester, 'hx-get')) {
    request.headers[WAS_POSTED] = 'true'
    return
  }
  const values: FormData = request.body ?? request.formData
  const entries = [...values]
  const typed = typedBeside(requester)
  for (const [name] of entries) values.delete(name)
  for (const [name, value] of entries) {
    if (!typed.includes(name))
      values.append(name.startsWith('_') ? name : VALUE_PREFIX + name, value)
  }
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
