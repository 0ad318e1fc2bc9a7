// In a dry run the author's page is drawn only to learn whether it would show one form or widget to
// this visitor. That subject leaves a marker in its place, and `routes/page-guard.ts` looks for it.
import type { Context } from 'hono'
import type { Node } from '../form/definition/plan.ts'
import { slot } from '../utils/slot.ts'

export interface DryRun {
  /** The definition of the form or widget. */
  subject: object
  /** The one field that is asked about, which an author's layout may leave out. */
  field?: Node | undefined
  marker: string
  /** The subject has left its marker, so whatever else is costly to draw can be skipped. */
  isMarked: boolean
  /** The page has looked at the form's state, as one does that is written by hand or answers in JSON. */
  read: Set<'verdict' | 'fields'>
}

export const dryRuns = slot<Context, DryRun>()

export const newDryRun = (subject: object, field?: Node): DryRun => ({
  subject,
  field,
  marker: crypto.randomUUID(),
  isMarked: false,
  read: new Set(),
})

export const mark = (dryRun: DryRun): string => {
  dryRun.isMarked = true
  return dryRun.marker
}
