import type { Context } from 'hono'
import type { Data } from '../../form/definition/data.ts'
import type { Fields } from '../../form/definition/field.ts'
import type { FormDefinition } from '../../form/definition/form.ts'
import { own } from '../../utils/collections.ts'
import { unprotect } from '../../utils/csv.ts'
import { guessColumns, type Target } from './columns.ts'
import {
  importerFor,
  type RecordOptions,
  type RowPlace,
  type Rows,
  type Verdicts,
} from './importer.ts'
import type { Notation } from './notation.ts'

interface RowOptions<Stored> extends RecordOptions<Stored>, Notation {
  /** Passed to callbacks, and the source of the app's defaults. */
  c?: Context
  locale?: string
  /** Fields by heading, or `null` to leave a column out. Other headings are matched as usual. */
  columns?: Readonly<Record<string, string | null>>
}

interface RowValidation<Data, Stored> {
  valid: (RowPlace<Stored> & { data: Data })[]
  invalid: Verdicts['invalid']
  /** The headings that no field took. */
  ignored: string[]
}

const mapColumns = (header: string[], targets: Target[], given: RowOptions<object>['columns']) => {
  const stated = header.map((heading) => {
    const name = own(given, heading)
    if (name == null) return name
    const target = targets.find((candidate) => candidate.name === name)
    if (!target) throw new Error(`columns maps "${heading}" to "${name}", which no column can fill`)
    return target
  })
  const guessed = guessColumns(
    header.map((heading, column) => (stated[column] === undefined ? heading : '')),
    targets.filter((target) => !stated.includes(target)),
  )
  return stated.map((target, column) => target ?? guessed[column])
}

/**
 * Judges each row of a table by a form's own rules. Columns that the table lacks are not in `data`.
 *
 * @example
 * const { valid, invalid } = await validateRows(customer, readTable(await file.arrayBuffer()))
 */
export const validateRows = async <F extends Fields, Stored extends object = object>(
  form: FormDefinition<F>,
  table: Rows,
  options: RowOptions<Stored> = {},
): Promise<RowValidation<Partial<Data<F>>, Stored>> => {
  const { targets, judge } = await importerFor(form, options)
  const header = table.header.map(unprotect)
  const columns = mapColumns(header, targets, options.columns)
  const { valid, invalid } = await judge(table, columns, options, ({ data }) => ({ data }))
  return {
    valid: valid as RowValidation<Partial<Data<F>>, Stored>['valid'],
    invalid,
    ignored: header.filter((_, column) => !columns[column]),
  }
}
