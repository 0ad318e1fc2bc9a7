// A field that the person's own answer revealed has no digests, so its starting value is not known.
import { wasDrawnHidden } from './drawn.ts'
import type { Edit } from './edit.ts'

/** Someone else has revealed and answered it too, and the person may never have seen that answer. */
export const overwritesUnseen = ({ field, original, mine }: Edit): boolean =>
  mine &&
  field.shown &&
  field.node.ancestors.length > 0 &&
  // A field that the record still hides is compared with a stand-in, which is not in this mode.
  original?.run.mode === 'show' &&
  original.filled &&
  wasDrawnHidden(field)
