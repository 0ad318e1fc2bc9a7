// In a dry run the author's page is drawn only to learn whether it would show one form or widget to
// this visitor. That subject leaves markers in its place, and `routes/page-guard.ts` reads the reply.
import type { Context } from 'hono'
import { slot } from '../utils/slot.ts'

export interface DryRun {
  /** The definition of the form or widget. */
  subject: object
  marker: string
  /** The subject has left a marker, so whatever else is costly to draw can be skipped. */
  isMarked: boolean
}

export const dryRuns = slot<Context, DryRun>()

export const newDryRun = (subject: object): DryRun => ({
  subject,
  marker: crypto.randomUUID(),
  isMarked: false,
})

/** A form's marker also names the field that it stands for, which is `''` for all of them. */
export const mark = (dryRun: DryRun, name?: string): string => {
  dryRun.isMarked = true
  return name === undefined ? dryRun.marker : `${dryRun.marker}[${name}]`
}

export const markedNames = (html: string, { marker }: DryRun): string[] =>
  html
    .split(`${marker}[`)
    .slice(1)
    .map((rest) => rest.slice(0, rest.indexOf(']')))
