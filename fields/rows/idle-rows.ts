// A spare row that its defaults alone make valid is in `data`, but adds nothing to a stored list.
import { digestsOf, hasNoComparableText } from '../../form/resolver/digests.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { asRevealed } from '../../form/resolver/original.ts'
import { resolve } from '../../form/resolver/resolve.ts'
import { same } from '../../utils/same.ts'
import { countsOf, isPosition } from './keys.ts'

/** No button added it, and it has no password or file, of which digests say nothing. */
const mayBeIdle = (row: FieldState): boolean =>
  !row.spare &&
  isPosition(row.key) &&
  !row.all().some((field) => hasNoComparableText(field) && !field.node.readOnly && field.filled)

/** Those of a list's new rows that the page was first drawn with, and that were left so. */
export const idleRows = async (
  rows: FieldState,
  original: FieldState | undefined,
  added: readonly FieldState[],
): Promise<FieldState[]> => {
  const candidates = added.filter(mayBeIdle)
  // A post without digests came from no page, and means every row that it sends.
  if (candidates.length === 0 || !rows.run.drawn || original?.initial === undefined) return []
  const fresh = asRevealed(rows.child('spare'))
  await resolve(fresh)
  const idle = candidates.filter((row) => same(digestsOf(row), digestsOf(fresh)))
  const others = rows.children.filter(({ spare }) => !spare).length - idle.length
  return idle.slice(Math.max(countsOf(rows.options).min - others, 0))
}
