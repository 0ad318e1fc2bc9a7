// Values that a person types in place of an option, where the author allows it.
//
// A page marks them as typed, so that an option which has left the list, as when a parent changes,
// is still refused rather than taken for one. Once read, each is an option that is its own label.
import {
  finderBy,
  findOptions,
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
export const unlistedOf = ({ chosen, offered, retired }: FieldState): string[] => {
  const listed = new Set([retired?.option, ...findOptions(offered, chosen.map(optionKey))])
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
  if (unbound) {
    const values = new Set(toArray(startValue))
    return (text) => values.has(text)
  }
  const isFromPage = inputAt(input, OTHER) ?? inputAt(input, '_search')
  const reserved = [NONE, RETIRED, promptOf(field).value]
  return (text) => !isFromPage && !input?.number && !reserved.includes(text)
}

const lowerLabel = (option: Option) => optionLabel(option).toLowerCase()
const findByLabel = finderBy(lowerLabel)

/** Finds the option that someone means by typing one of `texts`: its value, or else its label. */
const meanings = (offered: readonly Option[], texts: readonly string[]) => {
  const lowered = texts.map((text) => text.toLowerCase())
  // A number is only ever an id, so no text is equal to it.
  const byValue = new Map(findOptions(offered, texts).map((o) => [optionValue(o), o]))
  const byLabel = new Map(findByLabel(offered, lowered).map((o) => [lowerLabel(o), o]))
  return (text: string) => byValue.get(text) ?? byLabel.get(text.toLowerCase())
}

/** Finds the stored value that a text is, after a text box has trimmed it and dropped its line breaks. */
const storedSpellings = (stored: readonly string[], listed: ReadonlySet<string>) => {
  const unlisted = stored.filter((value) => !listed.has(value)).reverse()
  return new Map([
    ...unlisted.map((value) => [heldByInput('text', value).trim(), value] as const),
    ...stored.map((value) => [value, value] as const),
  ])
}

/** Sorts a field's texts into the keys of options and typed values. */
const sortTexts = (field: FieldState, many: boolean) => {
  const { offered, unbound } = field
  const texts = many ? field.texts : field.texts.slice(-1)
  const stored = toArray(storedValue(field)).filter((value) => typeof value === 'string')
  const listed = new Set(findOptions(offered, [...texts, ...stored]).map(optionKey))
  const spellings = storedSpellings(stored, listed)
  const mayBe = mayBeTyped(field)
  const isTyped = (text: string) =>
    (!unbound && text.startsWith(MARK)) || (!listed.has(text) && mayBe(text))
  const typedValue = (text: string) =>
    unbound ? text : (spellings.get(unmarked(text)) ?? unmarked(text))
  const meantBy = meanings(offered, texts.filter(isTyped).map(typedValue))
  const keys: string[] = []
  const typed = new Set<string>()
  for (const text of texts) {
    if (!isTyped(text)) {
      keys.push(text)
      continue
    }
    const value = typedValue(text)
    // A stored value is left as it is, however much it looks like an option.
    const isStored = unbound || spellings.get(value) === value
    const option = isStored && !listed.has(value) ? undefined : meantBy(value)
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
    typeof stored === 'string' && findOptions(field.offered, [stored]).length === 0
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
