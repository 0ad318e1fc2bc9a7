// Keeps a control's state in step with its error and its options, which are swapped alone.

import {
  all,
  attribute,
  type Control,
  controlOf,
  FIELD,
  fieldOf,
  fire,
  first,
  on,
  parse,
  part,
  selected,
  setAttribute,
} from './dom.ts'
import { afterSwap, onReply, setUp } from './htmx.ts'
import { SEEN } from './page-names.ts'

export const mirror = (field: HTMLElement): void => {
  const control = controlOf<Control>(field)
  if (!control) return
  const error = part(field, 'error')
  const invalid = Boolean(error?.firstChild)
  const empty = Boolean(first(control, '[data-hf-none]'))
  const typedIn = part<Control>(field, 'box') ?? control
  if (typedIn.form) {
    setAttribute(typedIn, 'aria-invalid', invalid && 'true')
    const described = attribute(typedIn, 'aria-describedby')
    if (error && invalid && !described.includes(error.id)) {
      setAttribute(typedIn, 'aria-describedby', `${described} ${error.id}`.trim())
    }
  }
  setAttribute(control, 'aria-busy', field.matches('.htmx-request') && 'true')
  if (field.matches('[data-hf-empty=hide]')) {
    setAttribute(field, 'hidden', empty && !invalid)
    // This told the server that the person has not seen the question.
    if (!empty) field.querySelector(`:scope > [name$=".${SEEN}"][value="-"]`)?.remove()
  }
  if (field.matches('[data-hf-empty=disable]')) setAttribute(control, 'disabled', empty)
}

/** Shows an error that the browser found, or with no `message` clears the field's error. */
export const setError = (field: HTMLElement, ...message: (Node | string)[]): void => {
  // A verdict that is on its way is for a value that is no longer there.
  fire(part(field, 'validate'), 'htmx:abort')
  part(field, 'error')?.replaceChildren(...message)
  mirror(field)
}

const makeLive = (error: Element | null) => setAttribute(error, 'aria-live', 'polite')

// In rows the server leaves this out, for weight. An error that comes with the page is read in the
// summary, so its line becomes live only once the person is at its field.
setUp('[data-hf-error]:empty', makeLive)
on('focusin', FIELD, (field) => makeLive(part(field, 'error')))

on('input', FIELD, (field) => setError(field))

// A verdict is not spoken again if it is already showing.
onReply('[hx-target$=-_error]', (requester, event) => {
  const { xhr, ctx } = event.detail
  const verdict = parse(xhr?.response ?? ctx.text)
  const [error] = selected(requester, 'hx-target')
  if (verdict.innerHTML === error?.innerHTML) event.preventDefault()
})

afterSwap('*', (target) => {
  for (const field of [fieldOf(target), ...all(target, FIELD)]) if (field) mirror(field)
})
