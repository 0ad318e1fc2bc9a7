// `prefill` fills a field when its parents change, unless the person has typed in it. To tell, the
// field carries in `<name>._prefill` a digest of its parents and one of the text that we last put there.

import { digest } from '../../utils/digest.ts'
import { same } from '../../utils/same.ts'
import { NONE } from '../definition/options.ts'
import type { FilledValues, Parents } from '../definition/parents.ts'
import { type Node, ROW_KEY } from '../definition/plan.ts'
import { promptOf } from './choices.ts'
import { parentsDigest } from './digests.ts'
import type { FieldState } from './field-state.ts'
import { isSent, storedValue } from './initialise.ts'
import { textsOf } from './input.ts'
import { heldByInput } from './input-types.ts'
import { originalOf } from './original.ts'
import { prefillOnPage, presenceOf } from './page.ts'
import { typedParentsOf } from './typed-value.ts'

/** A text that we put in a control, or that came back from it, in a form in which the two agree. */
const asHeld = ({ kind, inputType }: Node, text: string): string =>
  kind.part === 'textarea' || kind.choices ? text : heldByInput(inputType, text) || text

/** Blanks do not count, since some controls send none. */
const linesOf = (field: FieldState, name: string, texts: readonly string[]): string[] =>
  texts
    .filter((text) => text !== '' && text !== NONE && text !== promptOf(field).value)
    .map((text) => `${name}=${asHeld(field.node, text)}`)

/** Every text that was sent for a field and its parts. */
const sentIn = (field: FieldState, name = ''): string[] => {
  const { node, input } = field
  const isPart = (key: string) => (node.item ? ROW_KEY.test(key) : node.parts.has(key))
  const keys = [...(input?.children?.keys() ?? [])].filter(isPart)
  return [
    ...linesOf(field, name, node.kind.sentTexts?.(input) ?? textsOf(input)),
    ...keys.flatMap((key) => sentIn(field.child(key), `${name}.${key}`)),
  ]
}

/** The same for a field that comes back as it is now drawn. */
const drawnIn = (field: FieldState, name = ''): string[] => {
  const { node, texts, children, shown } = field
  if (node.readOnly || !shown) return []
  const blank = node.kind.blankText?.(node.options) ?? ''
  return [
    ...linesOf(field, name, texts.length > 0 ? texts : [blank]),
    ...children.flatMap((child) => drawnIn(child, `${name}.${child.key}`)),
  ]
}

const textDigest = (lines: readonly string[]) => digest(lines.toSorted().join('\n'))

/** It holds what we put there. A blank does not count as typing, but an unticked box may. */
export const isUntyped = (field: FieldState): boolean => {
  const sent = sentIn(field)
  const isBlank = sent.length === 0 && field.node.kind.part !== 'checkbox'
  return isBlank || prefillOnPage(field)?.[1] === textDigest(sent)
}

const isDue = (field: FieldState): boolean => {
  if (isSent(field)) return prefillOnPage(field)?.[0] !== parentsDigest(field) && isUntyped(field)
  if (field.run.mode !== 'show' && presenceOf(field) === 'omitted') return true
  // A record holds `null` for a field that was hidden, which is no answer to keep.
  const { initial } = field
  const isNew = initial === undefined || (initial === null && presenceOf(field) === 'hidden')
  return isNew && field.parentsReady
}

/** Going back to the stored parents brings back the stored value, which may have been agreed. */
const hasStoredParents = async (field: FieldState): Promise<boolean> => {
  const original = field.initial !== undefined && originalOf(field)
  if (!original) return false
  await field.run.initialise(original)
  return same(original.parents, field.parents)
}

const fill = async (field: FieldState): Promise<void> => {
  const isStored = await hasStoredParents(field)
  // Without the digests, as from a script or where it had no control, only a changed parent fills it.
  if (isStored && !prefillOnPage(field) && field.presence !== 'hidden') return
  const value = isStored
    ? storedValue(field)
    : field.parentsReady
      ? await field.options.prefill?.(typedParentsOf(field) as FilledValues<Parents>, field.c)
      : undefined
  // At first, a prefill that has nothing to give leaves the field its default.
  if (value != null || isSent(field)) field.prefilled = { value, isStored }
}

/** What a submit put in the field is not what its page showed. */
export const wasFilledUnseen = (field: FieldState): boolean =>
  field.prefilled !== undefined &&
  prefillOnPage(field) !== undefined &&
  textDigest(drawnIn(field)) !== textDigest(sentIn(field))

/** A field that is filled draws its text from its new starting value, as on a first render. */
export const findPrefill = (field: FieldState): Promise<void> | undefined =>
  field.options.prefill && field.shown && !field.node.readOnly && isDue(field)
    ? fill(field)
    : undefined

/** What a resolved field carries in `_prefill`. */
export const prefillDigests = (field: FieldState): string => {
  const text = field.unbound
    ? textDigest(drawnIn(field))
    : (prefillOnPage(field)?.[1] ?? textDigest([]))
  return `${parentsDigest(field)}.${text}`
}
