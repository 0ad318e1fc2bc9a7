// A post may be the first to meet a field's `when`: scripts are off, or the answer has changed on the
// server. The page had no control for that field, so it holds what is stored and not a blank.

import { hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { wasHidden } from '../resolver/initialise.ts'
import { wasLeftOff } from './drawn.ts'
import { isRevealed, noteRevealed } from './revealed.ts'

const showsStored = (field: FieldState): boolean => {
  const { writeOnly, forceDefault, initialFrom } = field.options
  if (writeOnly || forceDefault || hasNoComparableText(field)) return false
  return field.initial != null || (initialFrom !== undefined && field.container?.initial != null)
}

/** Drawing fills in defaults too, which a submit never does. */
export const reveal = (field: FieldState): void => {
  const { container, node, run } = field
  if (run.mode === 'show' || !container) return
  const around = node.section ? field.relative(node.section) : container
  const isOwn = wasHidden(field) || (node.options.when !== undefined && wasLeftOff(field))
  if (!isOwn && !isRevealed(around)) return
  noteRevealed(field)
  field.unbound = run.drawOnly || node.readOnly || showsStored(field)
}
