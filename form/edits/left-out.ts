// A field that the author's layout leaves out is sent blank, though nobody has changed it.

import { hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { wasLeftOut } from './drawn.ts'

/** Whatever follows it must go by what is stored, or a total or a `when` would follow the blank. */
export const holdLeftOut = (field: FieldState): void => {
  const { initial, node, options } = field
  if (!node.hasDependants || initial == null || options.writeOnly || hasNoComparableText(field))
    return
  if (wasLeftOut(field)) field.unbound = true
}
