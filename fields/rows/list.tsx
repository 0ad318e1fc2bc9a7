// The element that holds the rows.
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { isTable } from './columns.ts'
import { loadRemoved, loadRemovedRecords, removedIn, removedLines } from './removed.tsx'
import { Headings, loadHeadings, tableAttrs } from './table.tsx'

export const loadList = async (rows: FieldState, carried?: boolean) => {
  if (carried) return undefined
  // A submit is the end of undoing, unless a removal may be the very thing that was refused.
  if (rows.run.drawOnly) await loadRemoved(rows)
  else if (rows.problems.length > 0) await loadRemovedRecords(rows)
  return isTable(rows.node) ? loadHeadings(rows) : undefined
}

/** It has nothing but its rows, so it is drawn once, and without its field. */
export const isPlain = (rows: FieldState): boolean =>
  !isTable(rows.node) && removedIn(rows).length === 0

export const List = (control: InternalControl) => {
  const { attrs, children } = control
  const rows = control.field as FieldState | undefined
  const table = rows?.loaded ? rows : undefined
  return (
    <div {...attrs} {...(table && tableAttrs(table))} name={undefined}>
      {table && <Headings rows={table} />}
      {children}
      {rows && removedLines(control, rows, attrs)}
    </div>
  )
}
