// A conditional field that comes back has what was entered in it, and says that it is there.
import { catchUp } from './chains.ts'
import { all, attribute, closest, FIELD, first, on, setAttribute } from './dom.ts'
import { HELD } from './entries.ts'
import { afterSwap, process, setUp } from './htmx.ts'
import { isBookkeeping } from './page-names.ts'
import { openEntriesOf } from './values.ts'

/** It holds the field, or a marker while that is hidden. */
const BODY = '[data-hf-when]>div'
/** The field itself is kept as well, for its passwords and files. */
const lastShown = new WeakMap<Element, Element>()

setUp(`${BODY}>${FIELD}`, (field) => lastShown.set(field.parentElement ?? field, field))

afterSwap(BODY, (body, { target }) => {
  const fresh = first(body, FIELD)
  const earlier = lastShown.get(body)
  // htmx 2 tells of a swap even when the reply left the field alone.
  if (target !== body || fresh === earlier) return
  // The person has tabbed into a field that was then filled, and may be about to type over it.
  if (first(body, ':scope>*>[data-hf-filled]'))
    return first<HTMLInputElement>(body, 'input:focus')?.select()
  const status = body.nextElementSibling
  status?.replaceChildren(fresh ? attribute(status, 'data-hf-says') : '')
  if (!fresh) {
    const held = earlier && openEntriesOf(earlier).filter(([name]) => !isBookkeeping(name))
    return setAttribute(first(body, HELD), 'value', held && JSON.stringify(held))
  }
  if (earlier) {
    fresh.replaceWith(earlier)
    process(earlier)
    // htmx 4 has taken their listeners, and gives them back only when asked for each by itself.
    all(earlier, '[hx-get],[hx-post]').forEach(process)
  }
  // Its parents may have changed meanwhile, and its children took it to be blank.
  if (earlier || closest(body, '[data-hf-when=held]')) catchUp(body)
})

on('reset', 'form', (form) => {
  for (const body of all(form, BODY)) {
    if (first(body, FIELD)) continue
    lastShown.delete(body)
    first(body, HELD)?.remove()
  }
})
