// Values that a person types in place of an option, where the author allows it.
//
// A page marks them as typed, so that an option which has left the list, as when a parent changes,
// is still refused rather than taken for one. Once read, each is an option that is its own label.
import {
  NONE,
  type Option,
  optionKey,
  optionLabel,
  optionValue,
} from '../../form/definition/options.ts'
import { Problem } from '../../form/messages/translate.ts'
import { matchChoice, promptOf } from '../../form/resolver/choices.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import { inputAt } from '../../form/resolver/input.ts'
import { heldByInput } from '../../form/resolver/input-types.ts'
import { findRetired, RETIRED } from '../../form/resolver/retired.ts'
import { toArray } from '../../utils/collections.ts'

export type Unlisted<Open> = true extends Open ? string : never

/** The value of a select's Other, and the name of its text box. */
export const OTHER = '_other'

const MARK = `${OTHER}:`

/** How a page sends a typed value. */
export const asUnlisted = (text: string): string => MARK + text

export const unmarked = (text: string): string =>
  text.startsWith(MARK) ? text.slice(MARK.length) : text

/** The chosen values that are not on offer. */
export const unlistedOf = ({ chosen, offered }: FieldState): string[] => {
  const listed = new Set(offered)
  return chosen.filter((option) => !listed.has(option)).map(optionKey)
}

/** A wizard's other steps send its texts as a page does. */
export const carryUnlisted = ({ texts }: FieldState) => [
  [`.${OTHER}`, ''] as const,
  ...texts.map((text) => ['', text] as const),
]

/** Tells which unmarked texts may be typed values: those that did not come from a page, unless numbers. */
const mayBeTyped = (field: FieldState): ((text: string) => boolean) => {
  const { input, unbound, startValue } = field
  if (unbound) return (text) => toArray(startValue).includes(text)
  const isFromPage = inputAt(input, OTHER) ?? inputAt(input, '_search')
  const reserved = [NONE, RETIRED, promptOf(field).value]
  return (text) => !isFromPage && !input?.number && !reserved.includes(text)
}

/** The option that someone means by typing its value or its label. A number is only ever an id. */
const meantBy = (text: string, offered: readonly Option[]) =>
  offered.find((option) => optionValue(option) === text) ??
  offered.find((option) => optionLabel(option).toLowerCase() === text.toLowerCase())

/** A stored value is still itself after a text box has trimmed it and dropped its line breaks. */
const asStored = (field: FieldState, text: string, listed: ReadonlySet<string>): string => {
  const stored = toArray(storedValue(field)).filter((value) => typeof value === 'string')
  const isSame = (value: string) => !listed.has(value) && heldByInput('text', value).trim() === text
  return stored.includes(text) ? text : (stored.find(isSame) ?? text)
}

/** Sorts a field's texts into the keys of options and typed values. */
const sortTexts = (field: FieldState, many: boolean) => {
  const listed = new Set(field.offered.map(optionKey))
  const isTyped = mayBeTyped(field)
  const keys: string[] = []
  const typed = new Set<string>()
  for (const text of many ? field.texts : field.texts.slice(-1)) {
    const isMarked = !field.unbound && text.startsWith(MARK)
    if (!isMarked && (listed.has(text) || !isTyped(text))) {
      keys.push(text)
      continue
    }
    const value = field.unbound ? text : asStored(field, unmarked(text), listed)
    // A stored value is left as it is, however much it looks like an option.
    const isStored = field.unbound || toArray(storedValue(field)).includes(value)
    const option = isStored && !listed.has(value) ? undefined : meantBy(value, field.offered)
    if (option !== undefined) keys.push(optionKey(option))
    else if (value.trim()) typed.add(isStored ? value : value.trim())
  }
  return { keys, typed: [...typed] }
}

/** As `decodeChoice`, but a typed value is accepted, and a stored one is not retired. */
export const decodeUnlisted = async (field: FieldState) => {
  const many = field.node.kind.choices?.multiple === true
  const stored = storedValue(field)
  const isStoredUnlisted =
    typeof stored === 'string' && !field.offered.some((option) => optionKey(option) === stored)
  const { keys, typed } = sortTexts(field, many)
  field.texts = keys
  if (!many && !isStoredUnlisted) await findRetired(field)
  const listed = matchChoice(field, many)
  if (typed.length === 0) return listed
  const picked = many ? field.chosen : []
  field.chosen = [...picked, ...typed]
  field.texts = [...picked.map(optionKey), ...typed.map(asUnlisted)]
  if (listed instanceof Problem) return listed
  return many ? field.chosen.map(optionValue) : typed[0]
}
