// How each form began, and which of its controls the person has changed since.
import { attribute, type Control, closest, FORM, first, on, SUBMITTER } from './dom.ts'
import { controlsIn, UNSAVED } from './entries.ts'
import { beforeRequest, setUp } from './htmx.ts'
import { type Owner, ownerOf } from './owner.ts'
import {
  differsFromDrawn,
  drawnTextsIn,
  isInternal,
  isWithheld,
  textsIn,
  type Values,
  valuesOf,
} from './values.ts'

export interface Typing {
  owner: Owner | undefined
  /** Tells apart a form's pages under one URL, where the browser names no history entry. */
  stage: string
  start: Values
  /** The names that were changed, and for each whether it is a set of ticks. */
  typed: Map<string, boolean>
}

const typings = new WeakMap<Element, Typing>()
/** By URL, for the form that takes another's place after a submit by htmx. */
const submitted = new Map<string, Typing>()

const urlOf = (form: Element) => attribute(form, 'data-hf-url')

const stageOf = (form: Element): string => {
  const step = first<Control>(form, '[name=_step]')?.value
  return first(form, '[data-hf-summary]') ? `${step}-failed` : `${step}`
}

const begin = (form: Element, read: typeof textsIn): Typing => ({
  owner: ownerOf(form, read),
  stage: stageOf(form),
  start: valuesOf(form, read),
  typed: new Map(),
})

export const typingIn = (form: Element): Typing => {
  const earlier = typings.get(form) ?? (first(form, UNSAVED) && submitted.get(urlOf(form)))
  const typing = earlier ?? begin(form, drawnTextsIn)
  typings.set(form, typing)
  return typing
}

/** From here on, what the form holds now is not the person's unsaved work. */
export const restartTyping = (form: Element): void => {
  typings.set(form, begin(form, textsIn))
  submitted.delete(urlOf(form))
}

export const isTickSet = (control: Control): boolean =>
  control.matches('[type=checkbox],select[multiple]')

/** Not typed, but the person's doing all the same: a wizard's step, and the files that they sent. */
export const isProgress = (name: string): boolean => /^_step$|^_changing$|\._kept$/.test(name)

/** A hidden input has no default to compare with, and an author's widget may keep its value in one. */
const firstTexts = new WeakMap<Control, string>()

setUp<HTMLInputElement>(`${FORM} [type=hidden][name]`, (input) => {
  if (!isInternal(input.name)) firstTexts.set(input, input.value)
})

const note = ({ typed }: Typing, control: Control) => {
  const isChanged =
    isProgress(control.name) ||
    differsFromDrawn(control) ||
    control.value !== (firstTexts.get(control) ?? control.value)
  if (isChanged && !isWithheld(control)) typed.set(control.name, isTickSet(control))
}

/** Also finds what a script has changed without an event. */
export const noteTyping = (form: Element): Typing => {
  const typing = typingIn(form)
  for (const control of controlsIn(form)) note(typing, control)
  return typing
}

// Later, once features have added their own controls.
setUp(FORM, (form) => queueMicrotask(() => typingIn(form)))

// At once, because a fragment may draw the control again with the new value as its default.
on(['input', 'change'], `${FORM} :is(input,select,textarea)[name]`, (control: Control) =>
  note(typingIn(closest(control, FORM) as Element), control),
)

beforeRequest(SUBMITTER, (requester) => {
  const form = closest(requester, FORM)
  if (form) submitted.set(urlOf(form), noteTyping(form))
})
