// The three-way merge of a list, whose entries are known by tokens.

import type { ListEdit, Listed, SentEntry, StoredEntry } from './edit.ts'

/** An entry with no `stored` is new, and one with no `sent` was not shown. */
export interface MergedEntry extends Listed {
  stored?: StoredEntry | undefined
  sent?: SentEntry | undefined
}

/** Whether the tokens that both lists have are in another order in one of them. */
export const isReordered = (before: readonly string[], after: readonly string[]): boolean => {
  const common = (list: readonly string[], other: readonly string[]) => {
    const tokens = new Set(other)
    return [...new Set(list)].filter((token) => tokens.has(token)).join()
  }
  return common(before, after) !== common(after, before)
}

/** Adds to `base` the entries that only `other` has, each after its neighbour there. */
const weave = <T extends Listed>(base: readonly T[], other: readonly T[]): T[] => {
  const known = new Set(base.map(({ token }) => token))
  const followers = new Map<string | undefined, T[]>()
  let neighbour: string | undefined
  let run: T[] = []
  for (const entry of other) {
    if (!known.has(entry.token)) run.push(entry)
    else {
      followers.set(neighbour, [...(followers.get(neighbour) ?? []), ...run])
      neighbour = entry.token
      run = []
    }
  }
  const take = (token?: string) => followers.get(token)?.splice(0) ?? []
  // What came last there comes last here, too.
  return [...take(), ...base.flatMap((entry) => [entry, ...take(entry.token)]), ...run]
}

/**
 * Applies to `stored` what happened between `drawn` and `sent`. Only an `ordered` list can be
 * rearranged by the person: ticks come back in the order of their options.
 */
export const mergeList = ({ drawn, stored, sent }: ListEdit, ordered: boolean): MergedEntry[] => {
  const shown = new Set(drawn)
  const storedBy = new Map(stored.map((entry) => [entry.token, entry]))
  const sentBy = new Map(sent.map((entry) => [entry.token, entry]))
  const isRemoved = ({ token }: Listed) => shown.has(token) && !sentBy.has(token)

  const kept = stored
    .filter((entry) => !isRemoved(entry))
    .map((entry) => ({ token: entry.token, stored: entry, sent: sentBy.get(entry.token) }))
  // An entry that was shown and is no longer stored was removed by someone else.
  const wanted = sent
    .filter(({ token }) => storedBy.has(token) || !shown.has(token))
    .map((entry) => ({ token: entry.token, stored: storedBy.get(entry.token), sent: entry }))

  const moved = ordered && isReordered(drawn, [...sentBy.keys()])
  return moved ? weave<MergedEntry>(wanted, kept) : weave<MergedEntry>(kept, wanted)
}
