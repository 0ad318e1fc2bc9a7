// What a form holds, and whether that is still to be saved.
import { all, type Control, closest, FORM, first, SUBMITTER } from './dom.ts'
import { onReply, replyOf, setUp } from './htmx.ts'
import { isBookkeeping } from './page-names.ts'

/** The server's word that it drew the form from input that it has not saved. */
export const UNSAVED = '[data-hf-unsaved]'

/** Takes a hidden field's entries to the server, so that they outlast this page. */
export const HELD = '[id$=-_held]'

/** The controls that a submit would send. */
export const controlsIn = (form: Element): Control[] =>
  all<Control>(form, ':is(input,select,textarea)[name]:enabled')

export const isTick = (
  control: Control,
): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  control.matches('[type=checkbox],[type=radio]')

type Entry = [name: string, value: string]

export const entriesOf = (control: Control): Entry[] => {
  if (isTick(control) && !control.checked) return []
  const sources = 'options' in control ? all<HTMLOptionElement>(control, ':checked') : [control]
  return sources.map(({ value }) => [control.name, value])
}

/** All that a form would save, as text to compare. */
const contentOf = (form: Element): string => {
  const entries = controlsIn(form).flatMap((control) =>
    control.matches(HELD) || isBookkeeping(control.name) ? [] : entriesOf(control),
  )
  // The order of names is that of rows. The order of a chooser's values changes with each search.
  return JSON.stringify([...new Set(entries.map(([name]) => name)), entries.sort()])
}

/** What each form held when it was drawn or saved. */
const savedContent = new WeakMap<Element, string>()

export const markUnsaved = (form: Element) => savedContent.delete(form)

export const isUnsaved = (form: Element): boolean =>
  Boolean(first(form, UNSAVED)) || savedContent.get(form) !== contentOf(form)

// Later, once features have added their own controls.
setUp(FORM, (form) => queueMicrotask(() => savedContent.set(form, contentOf(form))))

// A reply with errors brings the server's mark. After any other, the form may stay on the page.
onReply(SUBMITTER, (requester, event) => {
  const form = closest(requester, FORM)
  if (!form || event.defaultPrevented || replyOf(event).status >= 400) return
  savedContent.set(form, contentOf(form))
  first(form, UNSAVED)?.remove()
})
