// A row without a primary key is named for the position at which it was drawn. The stored rows may
// have moved since, and each must still get its own read-only values, files and retired choices.

import { after, type MaybePromise } from '../../utils/async.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { originalOf } from '../resolver/original.ts'
import { drawnDigests, rowDigest, storedRows } from './drawn.ts'

/** The positions at which the stored rows that nobody has changed since were drawn. */
export const drawnPositions = (
  contents: readonly string[],
  stored: readonly FieldState[],
): Map<FieldState, string> => {
  const free = new Map(contents.map((content, position) => [`${position}`, content]))
  const positions = new Map<FieldState, string>()
  const claim = (find: (row: FieldState) => string | false | undefined) => {
    for (const row of stored) {
      const position = !positions.has(row) && find(row)
      if (position && free.delete(position)) positions.set(row, position)
    }
  }
  const positionOf = (content: string) => [...free].find(([, other]) => other === content)?.[0]
  claim((row) => free.get(row.key) === rowDigest(row) && row.key)
  claim((row) => positionOf(rowDigest(row)))
  return positions
}

const followed = new WeakMap<FieldState, Map<string, string>>()

export const followRows = (
  rows: FieldState,
  resolve: (field: FieldState) => MaybePromise<void>,
): MaybePromise<void> => {
  const { node, shown, unbound, initial, options } = rows
  if (!node.item || node.identity || !shown || unbound) return
  if (initial == null || options.forceDefault) return
  const contents = drawnDigests(rows)
  const original = contents && originalOf(rows)
  if (!original) return
  return after(resolve(original), () => {
    if (!original.shown) return
    const stored = storedRows(original)
    const found = drawnPositions(contents, stored)
    const keys = new Map([...found].map(([{ key }, position]) => [position, key]))
    for (const row of stored) {
      const isInPlace = !found.has(row) && !keys.has(row.key) && Number(row.key) < contents.length
      if (isInPlace) keys.set(row.key, row.key)
    }
    followed.set(rows, keys)
  })
}

/** Where the row that was drawn under `key` is stored now, if it is. */
export const storedPosition = (rows: FieldState, key: string): string | undefined => {
  const keys = followed.get(rows)
  return keys ? keys.get(key) : key
}
