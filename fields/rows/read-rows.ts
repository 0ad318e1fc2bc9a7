// What resolved rows give: the values of those that were filled in.

import { isLeaf } from '../../form/definition/plan.ts'
import { problem } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { inputAt } from '../../form/resolver/input.ts'
import { holdsDefault } from '../../form/resolver/read.ts'
import { countsOf, isPosition } from './keys.ts'

export const keepsStored = (field: FieldState): boolean =>
  Boolean(field.node.kind.keepsStored?.(field))

/** A row is spare if nothing was typed in it, or if it is new, untouched and would only fail. */
const isSpare = (row: FieldState): boolean => {
  const leaves = row.all().filter((field) => field.shown && isLeaf(field.node))
  const filled = leaves.filter((field) => field.filled && !field.node.readOnly)
  if (row.initial == null) return filled.length === 0 || (row.failed && filled.every(holdsDefault))
  // A stored row goes only if it was wiped. Unticking its boxes does not do that.
  const fixed = leaves.some(
    (field) => (field.node.readOnly && !field.blank) || (field !== row && keepsStored(field)),
  )
  return filled.length === 0 && !fixed && leaves.some(({ blank }) => blank)
}

/** A blank row that a stored list was first drawn with, and whose defaults nobody has touched. */
const isIdle = (row: FieldState): boolean => {
  const { initial, options } = row.container as FieldState
  const isFromPage = row.unbound || inputAt(row.input, '_row') !== undefined
  if (initial === undefined || options.forceDefault || row.run.inUrl || !isFromPage) return false
  if (row.recordKey !== undefined || !isPosition(row.key)) return false
  return row.all().every((field) => !field.shown || !isLeaf(field.node) || holdsDefault(field))
}

/** The blank rows that the minimum needs, and whose own errors say what to fill in. */
const neededRows = (blanks: readonly FieldState[], missing: number): FieldState[] =>
  blanks.filter((row) => !row.run.drawOnly && row.failed).slice(0, Math.max(missing, 0))

export const readRows = (rows: FieldState): unknown => {
  if (rows.node.readOnly) return rows.children.map(({ value }) => value)
  const { min, max } = countsOf(rows.options)
  for (const row of rows.children) row.spare = isSpare(row)
  const idle = rows.children.filter((row) => !row.spare && isIdle(row))
  const others = rows.children.filter(({ spare }) => !spare).length - idle.length
  for (const row of idle.slice(Math.max(min - others, 0))) row.spare = true
  // A row that is one stored file gives no value, and yet it is there.
  const blanks = rows.children.filter((row) => row.spare && !keepsStored(row))
  const filled = rows.children.length - blanks.length
  const needed = neededRows(blanks, min - filled)
  for (const row of needed) row.spare = false

  const values: unknown[] = []
  for (const row of rows.children) {
    if (row.spare) row.clearProblems()
    else values.push(row.value)
  }
  if (rows.problems.length > 0) return values
  if (filled + needed.length < min) rows.fail(problem('minItems', { count: min }))
  if (filled > max) rows.fail(problem('maxItems', { count: max }))
  return values.length > 0 ? values : null
}
