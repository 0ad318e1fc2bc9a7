// A form's values by name: as they stand, and as the server drew them.
import { type Control, closest } from './dom.ts'
import { controlsIn, entriesOf, isTick } from './entries.ts'

/** With `null`, there is such a control, but it has no value or none that may be told. */
export type Mention = [name: string, value: string | null]

export type Values = Map<string, string[]>

/** The server marks a sensitive field. The rest is for controls that it knows nothing of, and tokens. */
const WITHHELD = [
  '[data-hf-secret]',
  '[type=password]',
  '[autocomplete=off]:not(form,[data-hf-url],[data-hf-keep])',
  '[autocomplete*=cc-]',
  '[autocomplete~=one-time-code]',
  '[id$=-_tokens]',
].join()

export const isWithheld = (control: Control): boolean => closest(control, WITHHELD) !== null

/** It is one of ours, such as `_page` or `price._prefill`, and no field's. */
export const isInternal = (name: string): boolean => /(^|\.)_\w+$/.test(name)

export const isRow = (name: string): boolean => name.endsWith('._row')

const sendable = (root: Element) => controlsIn(root).filter(({ type }) => type !== 'file')

/** What a form or a field would send, without files and without what is withheld. */
export const openEntriesOf = (root: Element): Mention[] =>
  sendable(root).flatMap((control): Mention[] =>
    isWithheld(control) ? [[control.name, null]] : entriesOf(control),
  )

export const textsIn = (control: Control): string[] => entriesOf(control).map(([, text]) => text)

/** What a control held before the person, or the browser's own restoring, changed it. */
export const drawnTextsIn = (control: Control): string[] => {
  if ('options' in control) {
    const options = [...control.options]
    const chosen = options.filter(({ defaultSelected }) => defaultSelected)
    const isMenu = !control.multiple && control.size < 2
    const fallback = isMenu ? options.filter(({ disabled }) => !disabled).slice(0, 1) : []
    return (chosen.length > 0 ? chosen : fallback).map(({ value }) => value)
  }
  if (isTick(control)) return control.defaultChecked ? [control.value] : []
  if (control.value === control.defaultValue) return [control.value]
  // A control tidies what it is given, as by dropping line breaks.
  const copy = control.cloneNode() as typeof control
  copy.value = control.defaultValue
  return [copy.value]
}

/** What a hidden field holds counts as if that field were on the page. */
export const valuesFrom = (mentions: Mention[], values: Values = new Map()): Values => {
  for (const [name, value] of mentions) {
    if (name.endsWith('._held')) {
      if (!value) continue
      values.delete(name.replace(/_held$/, '_off'))
      valuesFrom(JSON.parse(value), values)
      continue
    }
    const texts = values.get(name) ?? []
    if (value !== null) texts.push(value)
    values.set(name, texts)
  }
  return values
}

export const valuesOf = (form: Element, read = textsIn): Values =>
  valuesFrom(
    sendable(form).flatMap((control) =>
      [null, ...read(control)].map((text): Mention => [control.name, text]),
    ),
  )

/** In any order, since that of a chooser's values changes with each search. */
export const sameTexts = (one: string[] = [], other: string[] = []): boolean =>
  JSON.stringify([...one].sort()) === JSON.stringify([...other].sort())

export const differsFromDrawn = (control: Control): boolean =>
  control.type !== 'file' && !sameTexts(textsIn(control), drawnTextsIn(control))
