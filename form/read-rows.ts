// What resolved rows give: the values of those that were filled in.
import { problem } from './messages.ts'
import { write } from './open.ts'
import { isDefault } from './options.ts'
import { isLeaf } from './plan.ts'
import { countsOf } from './rows.ts'
import type { FieldState } from './state.ts'

const holdsDefault = (field: FieldState): boolean =>
  field.chosen.some(isDefault) || `${write(field, field.start)}` === `${field.texts}`

/** A row is spare if nothing was typed in it, or if it is new, untouched and would only fail. */
const isSpare = (row: FieldState): boolean => {
  const leaves = row.all().filter((field) => field.active && isLeaf(field.node))
  const filled = leaves.filter((field) => field.filled && !field.node.locked)
  if (row.initial == null) return filled.length === 0 || (row.failed && filled.every(holdsDefault))
  // A stored row goes only if it was wiped. Unticking its boxes does not do that.
  const fixed = leaves.some(({ node, blank }) => node.locked && !blank)
  return filled.length === 0 && !fixed && leaves.some(({ blank }) => blank)
}

export const readRows = (rows: FieldState): unknown => {
  const { locked } = rows.node
  const values: unknown[] = []
  for (const row of rows.children) {
    row.spare = !locked && isSpare(row)
    if (row.spare) for (const field of row.all()) field.problems = []
    else values.push(row.value)
  }
  const { min, max } = countsOf(rows.options)
  if (locked || rows.problems.length > 0) return values
  if (values.length < min) rows.fail(problem('minItems', { count: min }))
  if (values.length > max) rows.fail(problem('maxItems', { count: max }))
  return values.length > 0 ? values : null
}
