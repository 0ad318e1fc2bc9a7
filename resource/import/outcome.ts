// Saving the valid rows, and accounting for every row of the file.

import type { Rows, Verdicts } from '../../files/import/importer.ts'
import { problem } from '../../form/messages/translate.ts'
import { handOver } from '../../form/records/changes.ts'
import { orUnreadRefusal } from '../../form/records/refusals.ts'
import type { FormErrors } from '../../form/validation/errors.ts'
import { Invalid, invalid } from '../../form/validation/invalid.ts'
import { BOM, csvLine, unprotect } from '../../utils/csv.ts'
import type { Job } from './job.ts'
import { importMessages } from './messages.ts'

export interface Failure {
  line: number
  messages: string[]
}

export interface Outcome {
  added: number
  updated: number
  unchanged: number
  failures: Failure[]
}

type ValidRow = Verdicts['valid'][number]

const needsSaving = ({ stored, data }: ValidRow) => !stored || Object.keys(data).length > 0

export const changesSomething = (row: ValidRow): boolean =>
  needsSaving(row) || row.hasPassword === true

const failureOf = ({ line, errors }: { line: number; errors: FormErrors }): Failure => ({
  line,
  messages: [
    ...new Set(Object.values(errors).flatMap((list) => list.map(({ message }) => message))),
  ],
})

/** What importing these rows will come to, if none is refused. */
export const outcomeOf = ({ valid, invalid }: Verdicts): Outcome => {
  const added = valid.filter(({ stored }) => !stored).length
  const changing = valid.filter(changesSomething).length
  return {
    added,
    updated: changing - added,
    unchanged: valid.length - changing,
    failures: invalid.map(failureOf).sort((a, b) => a.line - b.line),
  }
}

const refusalIn = (result: unknown): Invalid | undefined => {
  const refusal = (result as { refusal?: unknown } | null | undefined)?.refusal ?? result
  return refusal instanceof Invalid ? (refusal as Invalid) : undefined
}

export const saveRows = async ({ c, options, importer }: Job, verdicts: Verdicts) => {
  const saved: Verdicts = { valid: [], invalid: [...verdicts.invalid] }
  const save = async ({ data, answers, hasPassword, ...place }: ValidRow) => {
    handOver(c, answers)
    try {
      return refusalIn(await orUnreadRefusal(c, () => options.onImport(data, c, place)))
    } catch (error) {
      // Earlier rows are saved by now, and an error page would not tell which.
      console.error(`Line ${place.line} could not be imported:`, error)
      return invalid(problem('importNotSaved', {}, importMessages.importNotSaved))
    }
  }
  for (const row of verdicts.valid) {
    const refusal = needsSaving(row) ? await save(row) : undefined
    if (!refusal) saved.valid.push(row)
    else saved.invalid.push({ line: row.line, errors: await importer.explain(refusal.complaints) })
  }
  return outcomeOf(saved)
}

/** The failed rows as they were in the file, each with its errors in a last column. */
export const failedCsv = (
  { say, locale }: Job,
  { header, rows, lines }: Required<Rows>,
  failures: readonly Failure[],
): Uint8Array<ArrayBuffer> => {
  const heading = say('importErrorColumn')
  // A file that fails for the second time has such a column already.
  const kept = (cells: readonly string[]) =>
    cells.filter((_, column) => header[column] !== heading).map(unprotect)
  const errors = new Map(failures.map(({ line, messages }) => [line, messages.join('\n')]))
  let csv = BOM + csvLine([...kept(header), heading], locale)
  for (const [index, line] of lines.entries()) {
    const text = errors.get(line)
    if (text !== undefined) csv += csvLine([...kept(rows[index] ?? []), text], locale)
  }
  return new TextEncoder().encode(csv)
}
