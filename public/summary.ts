// The error summary leads to each field, and follows its fixes.
import { debounce } from './debounce.ts'
import {
  all,
  attribute,
  byId,
  closest,
  controlOf,
  fieldOf,
  first,
  focusFirst,
  on,
  part,
  setAttribute,
} from './dom.ts'
import { afterSwap } from './htmx.ts'

const LINK = '[data-hf-to]'

const controlFor = (link: Element) => byId(attribute(link, 'href').slice(1))

/** Such as "Item 2: ", with each row's number as it is now. */
const locationOf = (link: Element) =>
  attribute(link, 'data-hf-to').replace(
    /{(#.+?) (\d+)}/g,
    (_, row, drawn) => first(document, `${row} [data-hf-n]`)?.textContent ?? drawn,
  )

// Following the link would add a history entry, and Back can then reload and wipe the form.
on('click', LINK, (link, event) => {
  const control = controlFor(link)
  if (!control) return
  event.preventDefault()
  const field = fieldOf(control) ?? control
  field.scrollIntoView()
  control.focus()
  focusFirst(field)
})

/** Has each line say what its field says now. A line is hidden, since its error may return. */
const follow = () => {
  for (const summary of all(document, '[data-hf-summary]')) {
    const links = all(summary, LINK)
    for (const link of links) {
      const control = controlFor(link)
      const field = control && fieldOf(control)
      // A control in the author's own markup may have no message to follow.
      if (control && (!field || controlOf(field) !== control)) continue
      const position = links.filter((other) => controlFor(other) === control).indexOf(link)
      const message = field && part(field, 'error')?.children[position]?.lastChild?.textContent
      setAttribute(closest(link, 'li'), 'hidden', !message)
      if (message) link.textContent = locationOf(link) + message
    }
    setAttribute(summary, 'hidden', !first(summary, 'li:not([hidden])'))
  }
}

const followSoon = debounce(follow)

on(['input', 'change'], '*', followSoon)
afterSwap('*', followSoon)
