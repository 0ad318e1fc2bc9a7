// A stored tick whose option is disabled is locked: it stays ticked, though its box sends nothing.
// The page lists such ticks in `_seen`, since an option may be enabled or disabled while it is open.
import { digest } from '../../utils/digest.ts'
import { findOptions, isDisabled, type Option, optionKey } from '../definition/options.ts'
import { isFromUrl } from '../records/loaded.ts'
import { optionDigest, parentsDigest } from './digests.ts'
import type { FieldState } from './field-state.ts'
import { storedValue, write } from './initialise.ts'
import { textsOf } from './input.ts'
import { drawnDigests, seenOnPage } from './page.ts'

/** The digests of the ticks that the page had locked, unless the script has fetched other options since. */
const lockedOnPage = (field: FieldState): string[] | undefined => {
  const [parents, ...ticks] = seenOnPage(field)?.split('.') ?? []
  return parents !== undefined && parents === parentsDigest(field) ? ticks : undefined
}

export const withLockedTicks = (
  field: FieldState,
  picked: readonly Option[],
): readonly Option[] => {
  const { initial, offered, options, run } = field
  if (initial == null || run.inUrl || options.writeOnly || options.forceDefault) return picked
  const keys = write(field, storedValue(field))
  if (keys.length === 0) return picked
  const stored = findOptions(offered, keys)
  const locked = stored.filter(
    (option) => isDisabled(option) && !isFromUrl(field, optionKey(option)),
  )
  const before = new Set(lockedOnPage(field))
  const unsent = [...locked, ...stored.filter((option) => before.has(optionDigest(option)))]
  field.seen = [parentsDigest(field), ...locked.map(optionDigest)].join('.')
  if (unsent.length === 0) return picked
  return findOptions(offered, [...picked, ...unsent].map(optionKey))
}

/** The person took away a tick that has been locked since their page was drawn. */
export const wasUntickedInVain = (field: FieldState): boolean => {
  const before = field.node.kind.choices?.multiple && lockedOnPage(field)
  if (!before) return false
  const left = new Set([...before, ...textsOf(field.input).map(digest)])
  const locked = field.chosen.filter(isDisabled).map(optionDigest)
  return locked.some((tick) => !left.has(tick) && drawnDigests(field)?.includes(tick))
}
