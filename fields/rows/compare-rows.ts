import type { Repeat } from '../../form/definition/internal-kind.ts'
import { isAsDrawn } from '../../form/edits/drawn.ts'
import type { SentEntry } from '../../form/edits/edit.ts'
import type { Listed } from '../../form/edits/list.ts'
import { same, snapshot } from '../../utils/same.ts'
import { idleRows } from './idle-rows.ts'
import { matchRows } from './match-rows.ts'

export const compareRows: Repeat['compare'] = async (field, original, compareRow) => {
  const tokens = matchRows(field, original)
  const stored = [...tokens.stored].map(([row, token]) => ({ token, value: row.initial, row }))
  const originals = new Map(stored.map(({ token, row }) => [token, row]))
  const rows = await Promise.all(
    [...tokens.sent].map(async ([row, token]) => ({
      token,
      value: row.value,
      edit: await compareRow(row, originals.get(token)),
    })),
  )
  const stillStored = rows.filter(({ token }) => originals.has(token))

  // A stored row that showed nothing, and was left so, stays like one that was never shown.
  const blank = new Set(
    stillStored.filter(({ edit }) => edit.field.spare && !edit.mine).map(({ token }) => token),
  )
  const drawn = new Set(tokens.drawn.filter((token) => !blank.has(token)))

  const added = rows.filter(({ token }) => !originals.has(token) && !drawn.has(token))
  const idle = await idleRows(
    field,
    original,
    added.map(({ edit }) => edit.field),
  )

  const sent = rows.flatMap((entry): SentEntry | [] => {
    const row = entry.edit.field
    const isRemovedByThem = drawn.has(entry.token) && !originals.has(entry.token)
    if (isRemovedByThem && isAsDrawn(row)) return entry
    if (row.spare) return []
    if (idle.includes(row)) return { ...entry, isIdle: true }
    // What was typed into such a row is not lost: it is added again.
    return isRemovedByThem ? { ...entry, token: `new ${row.key}` } : entry
  })

  const differsFromDrawn = (entries: readonly Listed[]) =>
    !same(
      [...drawn],
      entries.flatMap(({ token }) => (blank.has(token) ? [] : token)),
    )
  return {
    shape: 'list',
    field,
    original,
    given: snapshot(field.decoded ?? []),
    mine:
      differsFromDrawn(sent.filter(({ isIdle }) => !isIdle)) ||
      stillStored.some(({ edit }) => edit.mine),
    theirs: differsFromDrawn(stored) || stillStored.some(({ edit }) => edit.theirs),
    drawn: [...drawn],
    stored,
    sent,
  }
}
