// Tells which drawn row each stored row and each sent row is, and what became of the list.
import { digest } from '../../utils/digest.ts'
import { same } from '../../utils/same.ts'
import { digestsOf } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { drawnDigests, drawnRowCount, HIDDEN, wasDrawnHidden } from '../resolver/page.ts'
import { type Edit, unchanged } from './edit.ts'
import { isReordered } from './merge-list.ts'
import { entriesOf, storedRows } from './page-digests.ts'

/** The names of the fields in a part of the original that are not as the page first showed them. */
export const movedFieldsIn = (original: FieldState, { run }: FieldState): string[] =>
  entriesOf(original).flatMap(([name, now]) => {
    const drawn = run.page.drawn?.get(digest(name))
    // An Update gives the page digests of a field that it reveals, though the record hides it.
    return drawn && drawn[0] !== HIDDEN && now[0] !== HIDDEN && `${drawn}` !== `${now}` ? name : []
  })

/**
 * The page was drawn without it and the record shows it now. A fragment brings no digests, so any
 * difference between the two may be the other editor's work.
 */
export const isRevealedByBoth = (field: FieldState, original: FieldState | undefined): boolean =>
  original?.run.mode === 'show' && wasDrawnHidden(field)

/** Gives each of `rows` the first of `others` that looks the same, and takes that out of `others`. */
export const pairUp = <Row, Other>(
  rows: readonly Row[],
  others: Set<Other>,
  lookOf: (row: Row) => string,
  lookOfOther: (other: Other) => string,
): [Row, Other][] => {
  const byLook = new Map<string, Other[]>()
  for (const other of rows.length > 0 ? others : []) {
    const look = lookOfOther(other)
    byLook.set(look, [...(byLook.get(look) ?? []), other])
  }
  return rows.flatMap((row): [Row, Other][] => {
    const other = byLook.get(lookOf(row))?.shift()
    return other !== undefined && others.delete(other) ? [[row, other]] : []
  })
}

const contentBy = (digests: (field: FieldState) => readonly string[]) =>
  function content(field: FieldState): string {
    const { identity, parts, join, repeat } = field.node.kind
    if (identity) return ''
    return (parts && !join) || repeat ? field.children.map(content).join('_') : `${digests(field)}`
  }

/** What a row holds, apart from its key. */
const contentOf = contentBy(digestsOf)

/** What a row held when its page was last saved, or else drawn. */
const earlierContentOf = contentBy(
  (field) => field.run.page.saved?.get(digest(field.name)) ?? drawnDigests(field) ?? [],
)

/** The page drew stored rows without their keys, because a release has added those since. */
const lacksKeys = ({ node: { identity }, children }: FieldState): boolean =>
  identity !== undefined &&
  children.some((row) => !row.child(identity.key).input && row.all().some(drawnDigests))

const wasSavedBefore = ({ run: { page }, name }: FieldState): boolean =>
  page.hasUnknownSaves || page.saved?.has(digest(name)) === true

/**
 * Where the stored rows without keys were drawn, after someone has changed their list. That is a
 * conflict, so this only decides where the next page shows what the person typed.
 */
const drawnPositions = (rows: FieldState, positions: string[], stored: readonly FieldState[]) => {
  const drawnAt = (position: string, suffix: string) =>
    rows.run.page.drawn?.get(digest(`${rows.name}.${position}${suffix}`))
  const digestsIn = (row: FieldState) =>
    new Map(entriesOf(row).map(([name, digests]) => [name.slice(row.name.length), digests]))
  const suffixes = [...(stored[0] ? digestsIn(stored[0]).keys() : [])].filter((suffix) =>
    drawnAt('0', suffix),
  )
  const lookOfStored = (row: FieldState) => {
    const digests = digestsIn(row)
    return suffixes.map((suffix) => digests.get(suffix)).join('_')
  }
  const lookOfDrawn = (at: string) => suffixes.map((suffix) => drawnAt(at, suffix)).join('_')
  const free = new Set(positions)
  const sent = new Map(rows.children.map((row) => [row.key, contentOf(row)]))
  const found = new Map(
    wasSavedBefore(rows) ? pairUp(stored, free, contentOf, (at) => sent.get(at) ?? '-') : [],
  )
  const others = stored.filter((row) => !found.has(row))
  for (const [row, position] of pairUp(others, free, lookOfStored, lookOfDrawn))
    found.set(row, position)
  // What is left in the same place is the same row with another value, unless rows have moved.
  if ([...found].every(([row, position]) => row.key === position)) {
    for (const row of stored) if (!found.has(row) && free.has(row.key)) found.set(row, row.key)
  }
  return found
}

/** Rows without keys are named for the position at which they were drawn. */
const byPosition = (rows: FieldState, original: FieldState | undefined, stored: FieldState[]) => {
  const length = drawnRowCount(rows) ?? stored.length
  const drawn = Array.from({ length }, (_, at) => `${at}`)
  const hasMoved =
    length !== stored.length || (original && movedFieldsIn(original, rows).length > 0)
  const positions = hasMoved ? drawnPositions(rows, drawn, stored) : undefined
  return {
    drawn,
    hasMoved: Boolean(hasMoved),
    ofStored: (row: FieldState) =>
      positions ? (positions.get(row) ?? `stored ${row.key}`) : row.key,
    ofSent: (row: FieldState) => row.key,
  }
}

const byPrimaryKey = (rows: FieldState, stored: FieldState[], key: string) => ({
  drawn: drawnDigests(rows) ?? stored.map((row) => digest(row.key)),
  hasMoved: false,
  ofStored: (row: FieldState) => digest(row.key),
  ofSent: (row: FieldState) =>
    row.recordKey ? digest(row.recordKey) : row.child(key).text ? digest(row.key) : row.key,
})

/** A layout that draws the rows' fields one by one has digests of those, and none of the list. */
const isDrawnByField = (rows: FieldState): boolean =>
  rows.run.page.drawn !== undefined && !drawnDigests(rows) && !wasDrawnHidden(rows)

export const compareRows = (
  field: FieldState,
  original: FieldState | undefined,
  compareRow: (row: FieldState, original: FieldState | undefined) => Edit,
): Edit => {
  const { node, children } = field
  const rows = [...(original ? storedRows(original) : [])]
  if (field.unbound && field.source !== 'prefill') {
    const byKey = new Map(rows.map((row) => [row.key, row]))
    const parts = children.map((row) => compareRow(row, byKey.get(row.key)))
    const sent = parts.filter((edit) => edit.original || !edit.field.spare)
    const list = {
      drawn: [...byKey.keys()],
      stored: rows.map((row) => ({ token: row.key, value: row.initial, row })),
      sent: sent.map((edit) => ({ token: edit.field.key, edit })),
    }
    return { ...unchanged(field, original), parts, list }
  }
  const tokens = node.identity
    ? byPrimaryKey(field, rows, node.identity.key)
    : byPosition(field, original, rows)
  const stored = rows.map((row) => ({ token: tokens.ofStored(row), value: row.initial, row }))
  const storedBy = new Map(stored.map(({ token, row }) => [token, row]))
  const tokenOf = new Map(children.map((row) => [row, tokens.ofSent(row)]))
  const wasSent = new Set(tokenOf.values())
  const isSeen = (token: string) =>
    !isDrawnByField(field) || wasSent.has(token) || storedBy.get(token)?.all().some(drawnDigests)
  const isUnknown = isRevealedByBoth(field, original)
  let drawn = tokens.drawn.filter((token) => (isUnknown ? wasSent.has(token) : isSeen(token)))
  const now = [...storedBy.keys()]
  const isRearranged = tokens.hasMoved || !same(drawn, now.filter(isSeen))

  // A page that was saved before holds as new the rows that it added then. And a row without a key
  // that was removed and typed in again is still that row.
  const isResent = isRearranged && (wasSavedBefore(field) || lacksKeys(field))
  const unsent = new Set(now.filter((token) => !wasSent.has(token)))
  if (!isResent) for (const token of unsent) if (!drawn.includes(token)) unsent.delete(token)
  if (isResent || !node.identity) {
    const isStray = (row: FieldState) => !storedBy.has(tokenOf.get(row) as string) && !row.spare
    const lookOfStored = (token: string) => contentOf(storedBy.get(token) as FieldState)
    for (const lookOf of isResent ? [earlierContentOf, contentOf] : [contentOf]) {
      for (const [row, token] of pairUp(children.filter(isStray), unsent, lookOf, lookOfStored)) {
        tokenOf.set(row, token)
      }
    }
  }

  const all = [...tokenOf].map(([row, token]) => ({
    token,
    edit: compareRow(row, storedBy.get(token)),
  }))
  // A blank row is dropped, unless it was stored so and was left alone.
  const sent = all.filter(({ edit }) => !edit.field.spare || (edit.original && !edit.mine))
  const order = sent.map(({ token }) => token)
  const wasDrawn = new Set(drawn)
  const gone = sent.filter(({ token }) => wasDrawn.has(token) && !storedBy.has(token))
  const kept = new Set(order)
  const removed = stored.filter(({ token }) => wasDrawn.has(token) && !kept.has(token))
  const removesTheirs = removed.some(({ row }) => movedFieldsIn(row, field).length > 0)
  const disagrees = isUnknown && !wasSavedBefore(field) && !same(order, now)
  const parts = all.map(({ edit }) => edit)

  let mine = !same(drawn, order) || sent.some(({ edit }) => edit.mine)
  let clashes =
    (tokens.hasMoved && mine) ||
    gone.some(({ edit }) => edit.mine) ||
    removesTheirs ||
    disagrees ||
    (isReordered(drawn, order) && isReordered(drawn, now) && isReordered(order, now))
  if (isResent) {
    drawn = now.filter(isSeen)
    mine = true
    clashes =
      gone.length > 0 ||
      !same(
        drawn,
        order.filter((token) => storedBy.has(token)),
      )
  }
  const theirs = isRearranged || removesTheirs || disagrees || parts.some((edit) => edit.theirs)
  return {
    field,
    original,
    mine,
    theirs,
    clashes,
    parts,
    list: { drawn, stored, sent, gone: new Set(gone.map(({ token }) => token)) },
  }
}
