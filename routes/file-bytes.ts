// How many bytes of files a form takes by default.
import type { FormDefinition } from '../form/definition/form.ts'
import type { Node } from '../form/definition/plan.ts'

const MiB = 2 ** 20
/** Enough for a phone's photo, so that one too big gets its field's error and not a 413. */
const LEAST_BYTES = 24 * MiB
/** A body is in memory three times while it is parsed, and a Worker has 128 MB. */
const MOST_BYTES = 32 * MiB
/** Room for the other fields' files, beside those whose size the author has asked for. */
const SPARE_BYTES = 8 * MiB

/** Rows multiply what their fields accept, but not what the author has asked for. */
const bytesIn = (node: Node, measure: 'accepted' | 'stated'): number => {
  const { kind, options, parts, item } = node
  if (item && kind.repeat) {
    return bytesIn(item, measure) * (measure === 'accepted' ? kind.repeat.max(options) : 1)
  }
  const own = kind.upload?.(options)[measure] ?? 0
  return [...parts.values()].reduce((sum, part) => sum + bytesIn(part, measure), own)
}

/** For all the files of a form together, kept ones included. Only the author's own sizes raise it. */
export const totalFileBytes = (form: FormDefinition, fileBytes = 0): number =>
  Math.max(MOST_BYTES, fileBytes, bytesIn(form['~root'], 'stated') + SPARE_BYTES)

/** For one request. It is more than the fields accept, unless that is past the total. */
export const defaultFileBytes = (form: FormDefinition): number => {
  const accepted = form['~multipart'] ? bytesIn(form['~root'], 'accepted') : 0
  return accepted === 0 ? 0 : Math.min(Math.max(2 * accepted, LEAST_BYTES), totalFileBytes(form))
}
