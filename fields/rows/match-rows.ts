// Tells which drawn row each stored row and each sent row is.

import { digest } from '../../form/edits/digest.ts'
import { drawnDigests, rowDigest, storedRows } from '../../form/edits/drawn.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'

export interface RowTokens {
  drawn: string[]
  /** By row of the original. */
  stored: Map<FieldState, string>
  /** By row that was sent. */
  sent: Map<FieldState, string>
}

const byPrimaryKey = (rows: FieldState, drawn: string[], stored: readonly FieldState[]) => ({
  drawn,
  stored: new Map(stored.map((row) => [row, digest(row.key)])),
  sent: new Map(
    rows.children.map((row) => {
      const isNew = row.child(rows.node.identity?.key as string).text === ''
      return [row, isNew ? `new ${row.key}` : digest(row.recordKey ?? row.key)]
    }),
  ),
})

/** Such rows are named for the position at which they were drawn, and may have moved since. */
const byContent = (rows: FieldState, contents: string[], stored: readonly FieldState[]) => {
  const free = new Map(contents.map((content, position) => [`${position}`, content]))
  const drawn = [...free.keys()]
  const tokens = new Map<FieldState, string>()
  const sentKeys = new Set(rows.children.map(({ key }) => key))
  const claim = (find: (row: FieldState) => string | false | undefined) => {
    for (const row of stored) {
      const position = !tokens.has(row) && find(row)
      if (position && free.delete(position)) tokens.set(row, position)
    }
  }
  const positionOf = (content: string) => [...free].find(([, other]) => other === content)?.[0]
  claim((row) => free.get(row.key) === rowDigest(row) && row.key)
  claim((row) => positionOf(rowDigest(row)))
  // What is left in the same place is the same row, in which someone else changed a field.
  claim((row) => row.node.parts.size > 0 && sentKeys.has(row.key) && row.key)

  // A row that was removed and typed in again is still that row.
  const removed = new Map(
    drawn.flatMap((key, i) => (sentKeys.has(key) ? [] : [[key, contents[i]] as const])),
  )
  const sentToken = (row: FieldState): string => {
    if (/^(0|[1-9]\d*)$/.test(row.key) && Number(row.key) < contents.length) return row.key
    const content = removed.size > 0 && rowDigest(row)
    const [twin] = [...removed].find(([, other]) => other === content) ?? []
    return twin && removed.delete(twin) ? twin : `new ${row.key}`
  }
  return {
    drawn,
    stored: new Map(stored.map((row) => [row, tokens.get(row) ?? `stored ${row.key}`])),
    sent: new Map(rows.children.map((row) => [row, sentToken(row)])),
  }
}

export const matchRows = (rows: FieldState, original: FieldState | undefined): RowTokens => {
  const stored = original ? storedRows(original) : []
  const drawn = [...(drawnDigests(rows) ?? stored.map(rowDigest))]
  return (rows.node.identity ? byPrimaryKey : byContent)(rows, drawn, stored)
}
