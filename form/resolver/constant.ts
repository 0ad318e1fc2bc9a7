// Most fields of a blank form read nothing of the request. They come out the same every time, so they
// are resolved once, and later requests copy the result.
import type { MaybePromise } from '../../utils/async.ts'
import { isLeaf, type Node, withSurroundings } from '../definition/plan.ts'
import { loadOptions } from './choices.ts'
import type { FieldState } from './field-state.ts'

/** Neither its kind nor its options hold anything that is given the request while it is blank. */
const isConstant = (node: Node): boolean => {
  const { kind, options } = node
  if (!isLeaf(node) || node.repeated || node.hasDependants || node.links.length > 0) return false
  if (kind.decode || kind.load || withSurroundings(node).some(({ options }) => options.when)) {
    return false
  }
  const { label, hint, prefill, initialFrom, widget } = options
  if (options.default !== undefined || prefill || initialFrom || widget) return false
  if ([label, hint].some((text) => text !== undefined && typeof text !== 'string')) return false
  return kind.choices
    ? kind.choices.offer === loadOptions && Array.isArray(options.options)
    : !kind.content
}

/** All that resolving changes in such a field. */
type Outcome = Pick<
  FieldState,
  'label' | 'hint' | 'texts' | 'offered' | 'chosen' | 'decoded' | 'value' | 'blank' | 'problems'
>

const outcomeOf = (field: FieldState): Outcome => {
  const { label, hint, texts, offered, chosen, decoded, value, blank, problems } = field
  return { label, hint, texts, offered, chosen, decoded, value, blank, problems }
}

// One by one, because `Object.assign` is much slower.
const adopt = (field: FieldState, outcome: Outcome): void => {
  field.label = outcome.label
  field.hint = outcome.hint
  field.texts = outcome.texts
  field.offered = outcome.offered
  field.chosen = outcome.chosen
  field.decoded = outcome.decoded
  field.value = outcome.value
  field.blank = outcome.blank
  field.problems = outcome.problems
  field.source = 'default'
  field.constant = true
  field.stages.initialise = undefined
  field.stages.resolve = undefined
}

const outcomes = new WeakMap<Node, Outcome | 'varies'>()

const isGivenNothing = ({ run, container, key, options }: FieldState): boolean =>
  run.mode === 'show' &&
  (container?.startValue as Record<string, unknown> | undefined)?.[options.storeAs || key] ===
    undefined

/** Resolves a field whose container is initialised, by `resolve` unless the outcome is known. */
export const resolveOnce = (
  field: FieldState,
  resolve: (field: FieldState) => MaybePromise<void>,
): MaybePromise<void> => {
  const { node } = field
  const known = isGivenNothing(field) ? outcomes.get(node) : 'varies'
  if (known === 'varies') return resolve(field)
  if (known) return adopt(field, known)
  const pending = resolve(field)
  outcomes.set(node, !pending && isConstant(node) ? outcomeOf(field) : 'varies')
  return pending
}
