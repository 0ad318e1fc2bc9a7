// Tells which drawn row each stored row and each sent row is.

import { drawnDigests, lacksDigests, rowDigest, storedRows } from '../../form/edits/drawn.ts'
import { drawnPositions } from '../../form/edits/follow-rows.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { digest } from '../../utils/digest.ts'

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
  const drawn = contents.map((_, position) => `${position}`)
  const tokens = drawnPositions(contents, stored)
  const sentKeys = new Set(rows.children.map(({ key }) => key))
  const found = new Set(tokens.values())
  const open = new Set(drawn.filter((key) => sentKeys.has(key) && !found.has(key)))
  const claim = (find: (row: FieldState) => string | undefined) => {
    for (const row of stored) {
      const position = row.node.parts.size > 0 && !tokens.has(row) && find(row)
      if (position && open.delete(position)) tokens.set(row, position)
    }
  }
  // A page that is sent again holds what it saved.
  const sentAs = new Map([...open].map((key) => [rowDigest(rows.child(key)), key]))
  claim((row) => sentAs.get(rowDigest(row)))
  // What is left in the same place is the same row, in which someone else changed a field.
  // Once rows have moved, it may as well be another.
  const isInPlace = [...tokens].every(([row, position]) => row.key === position)
  if (isInPlace) claim((row) => row.key)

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

/** A layout that draws the rows' fields one by one has digests of those, and none of the list. */
const drawnOneByOne = ({ stored, sent }: RowTokens): string[] => {
  const sentTokens = new Set(sent.values())
  return [...stored].flatMap(([row, token]) =>
    sentTokens.has(token) || row.all().some(drawnDigests) ? token : [],
  )
}

export const matchRows = (rows: FieldState, original: FieldState | undefined): RowTokens => {
  const stored = original ? storedRows(original) : []
  const drawn = [...(drawnDigests(rows) ?? stored.map(rowDigest))]
  const tokens = (rows.node.identity ? byPrimaryKey : byContent)(rows, drawn, stored)
  return lacksDigests(rows) ? { ...tokens, drawn: drawnOneByOne(tokens) } : tokens
}
