// The form as it would be drawn from `initial` now. Like any form it resolves only what is asked.
import { slot } from '../../utils/slot.ts'
import { FieldState, type Run } from './field-state.ts'

const originals = slot<FieldState, FieldState>()

const drawing = (run: Run): Run => ({
  ...run,
  mode: 'show',
  drawOnly: true,
  action: undefined,
  newRow: undefined,
})

/** There is a record, or at least a value, that a submit could leave as it is. */
export const isEdit = ({ initial, run }: FieldState): boolean =>
  !run.inUrl &&
  initial != null &&
  (Object.keys(initial).length > 0 || initial.constructor !== Object)

/** The same field, which must be open, in the original. A new row has none. */
export const originalOf = (field: FieldState): FieldState | undefined => {
  const { container, node, run } = field
  if (container) {
    const key = container.node.item ? field.recordKey : field.key
    return key === undefined ? undefined : originalOf(container)?.child(key)
  }
  let original = originals.get(field)
  if (!original) {
    original = Object.assign(new FieldState(node, drawing(run), ''), { initial: field.initial })
    originals.set(field, original)
  }
  return original
}

/** Spares a second run over the same record from drawing it again. */
export const shareOriginal = (from: FieldState, to: FieldState): void =>
  originals.set(to, originalOf(from) as FieldState)

/** A conditional field as the record has it, once the person's own answers have revealed it. */
export const asRevealed = ({ node, run, key, container }: FieldState): FieldState =>
  new FieldState(node, { ...drawing(run), mode: 'update' }, key, container, {
    entries: [],
    presence: 'untouched',
  })
