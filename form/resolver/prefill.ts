// `prefill` fills a field when its parents change, unless the person has typed in it. To tell, the
// field carries in `<name>._prefill` a digest of its parents and one of the text that we last put there.
import type { FilledValues, Parents } from '../definition/parents.ts'
import { digest, digestsOf } from '../edits/digest.ts'
import { originalOf } from '../edits/original.ts'
import { same } from '../edits/same.ts'
import { NONE } from './choices.ts'
import type { FieldState } from './field-state.ts'
import { storedValue } from './initialise.ts'
import { type Input, textAt, textsOf } from './input.ts'

export const PREFILL = '_prefill'

/** Every text under a name, whatever the order. Blanks do not count, since some controls send none. */
const textsIn = (input: Input | undefined, name = ''): string[] => [
  ...textsOf(input).flatMap((text) => (text === '' || text === NONE ? [] : `${name}=${text}`)),
  ...[...(input?.children ?? [])].flatMap(([key, child]) =>
    key.startsWith('_') ? [] : textsIn(child, `${name}.${key}`),
  ),
]

const asInput = (field: FieldState): Input => ({
  entries: field.node.readOnly ? [] : [...field.texts],
  children: new Map(field.children.map((child) => [child.key, asInput(child)])),
})

const textDigest = (input: Input | undefined) => digest(textsIn(input).sort().join('\n'))

const parentsDigest = (field: FieldState): string =>
  digest(
    JSON.stringify(
      field.node.ancestors.map((node) => {
        const ancestor = field.relative(node)
        return node.kind.choices?.multiple ? digestsOf(ancestor) : digestsOf(ancestor).at(-1)
      }),
    ),
  )

const carried = (field: FieldState) => textAt(field.input, PREFILL)?.split('.')

/** It holds what we put there. A blank does not count as typing, but an unticked box may. */
export const isUntyped = (field: FieldState): boolean =>
  carried(field)?.[1] === textDigest(field.input) ||
  (field.node.kind.part !== 'checkbox' && textsIn(field.input).length === 0)

const isDue = (field: FieldState): boolean => {
  const isNew = field.initial === undefined
  if (field.unbound) return isNew && field.parentsReady
  const [parents] = carried(field) ?? []
  // A post without the digests, as from a script, has only its blanks filled.
  return (parents === undefined ? isNew : parents !== parentsDigest(field)) && isUntyped(field)
}

/** Going back to the stored parents brings back the stored value, which may have been agreed. */
const hasStoredParents = async (field: FieldState): Promise<boolean> => {
  const original = field.initial !== undefined && originalOf(field)
  if (!original) return false
  await field.run.initialise(original)
  return same(original.parents, field.parents)
}

const fill = async (field: FieldState): Promise<void> => {
  const { kind, options } = field.node
  const value = (await hasStoredParents(field))
    ? storedValue(field)
    : field.parentsReady
      ? await options.prefill?.(field.parents as FilledValues<Parents>, field.c)
      : undefined
  // At first, a prefill that has nothing to give leaves the field its default.
  if (value == null && field.unbound) return
  field.startValue = kind.split && value != null ? kind.split(value, field) : (value ?? null)
  field.unbound = true
}

/** A field that is filled draws its text from its new starting value, as on a first render. */
export const applyPrefill = (field: FieldState): Promise<void> | undefined =>
  field.options.prefill && field.shown && !field.node.readOnly && isDue(field)
    ? fill(field)
    : undefined

/** What a resolved field carries in `_prefill`. */
export const prefillDigests = (field: FieldState): string => {
  const text = field.unbound
    ? textDigest(asInput(field))
    : (carried(field)?.[1] ?? textDigest(undefined))
  return `${parentsDigest(field)}.${text}`
}
