// Lists that follow other fields: what they show while they load, and after a reset.
import { announce } from './announce.ts'
import { debounce } from './debounce.ts'
import {
  all,
  attribute,
  controlOf,
  FIELD,
  fieldOf,
  fire,
  on,
  part,
  REFRESHER,
  selected,
  sends,
} from './dom.ts'
import { mirror, setError } from './field-state.ts'
import { afterRequest, afterSwap, beforeRequest, refresh, setUp } from './htmx.ts'

const SLOW_MS = 1200
const firstOptions = new WeakMap<Element, Node[]>()

const listsOf = (requester: Element) => selected(requester, 'hx-indicator')

// Later, because htmx has yet to mark the fields as loading, or as done.
const mirrorSoon = (requester: Element) => setTimeout(() => listsOf(requester).forEach(mirror))

const announceIfSlow = debounce((field: Element) => {
  const words = attribute(part(field, 'error') ?? field, 'data-hf-loading')
  if (field.matches('.htmx-request')) announce(words, field)
}, SLOW_MS)

beforeRequest(REFRESHER, (requester) => {
  for (const field of listsOf(requester)) {
    const list = controlOf(field)
    if (list && !firstOptions.has(list)) firstOptions.set(list, [...list.childNodes])
    setError(field)
    announceIfSlow(field)
  }
  mirrorSoon(requester)
})

afterRequest(REFRESHER, mirrorSoon)

// htmx 2 adds the new options while the old choice is still there, and WebKit then deselects them.
afterSwap('select', (list) => {
  for (const option of all<HTMLOptionElement>(list, '[selected]')) option.selected = true
})

// A choice that was dropped, because its option is now disabled, comes with a message.
setUp<HTMLTemplateElement>('[data-hf-dropped]', (message) => {
  const field = fieldOf(message)
  message.remove()
  if (field) setError(field, message.content)
})

/** Fetches again, once each, whatever lies in `elements` or is made from their values. */
export const catchUp = (...elements: Element[]): void => {
  setTimeout(() => {
    for (const requester of all(document, REFRESHER)) {
      if (elements.some((element) => element.contains(requester) || sends(requester, element)))
        refresh(requester)
    }
  })
}

on('reset', 'form', (form) => {
  for (const field of all(form, FIELD)) {
    const list = controlOf(field)
    const options = list && firstOptions.get(list)
    if (options) list.replaceChildren(...options)
    // The browser resets the values after this event, and tells no field of it.
    setTimeout(() => fire(field, 'input'))
  }
  catchUp(...all(form, FIELD))
})
