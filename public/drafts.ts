// What is kept of a form's unsaved input while its page is away, and under which key.

import { attribute, type Control, first } from './dom.ts'
import { controlsIn, entriesOf } from './entries.ts'
import { isBookkeeping } from './page-names.ts'

/** A form's entries in order. A value that must not be stored is `null`. */
export type Draft = [name: string, value: string | null][]

/** Secrets, what the host asks browsers not to remember, and tokens, which expire. */
const WITHHELD =
  '[type=password],[data-hf-secret],[autocomplete=off],[autocomplete*=cc-],[autocomplete=one-time-code],[id$=-_tokens] *'

export const isWithheld = (control: Control): boolean => control.matches(WITHHELD)

export const draftOf = (form: Element): Draft =>
  controlsIn(form).flatMap((control): Draft => {
    if (control.matches('[type=file]')) return []
    return isWithheld(control) ? [[control.name, null]] : entriesOf(control)
  })

/** Only what says how the person left the form. */
export const withoutBookkeeping = (draft: Draft): Draft =>
  draft.filter(([name]) => !isBookkeeping(name))

// `history.state` is no place for a key: writing it makes Chromium forget that a page was posted.
export const keyOf = (form: Element): string => {
  const page = window.navigation?.currentEntry?.key ?? first<Control>(form, '[name=_step]')?.value
  return `hf-draft ${page} ${attribute(form, 'data-hf-url')}`
}
