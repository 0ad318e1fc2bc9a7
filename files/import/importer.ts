// What the rows of one import share: the form, the language, and every look-up.
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { FormDefinition } from '../../form/definition/form.ts'
import type { Node } from '../../form/definition/plan.ts'
import {
  appSettings,
  canonicalLocale,
  localeOf,
  mergeSettings,
  NO_SETTINGS,
} from '../../form/definition/settings.ts'
import { type Problem, problem } from '../../form/messages/translate.ts'
import { type Upcoming, withUpcoming } from '../../form/records/upcoming.ts'
import type { FieldState, Run } from '../../form/resolver/field-state.ts'
import { rerun, startRun } from '../../form/resolver/run.ts'
import { addErrors, allErrors, type FormErrors } from '../../form/validation/errors.ts'
import type { ErrorTree } from '../../form/validation/invalid.ts'
import { after, type MaybePromise } from '../../utils/async.ts'
import { type OneOrMany, toArray } from '../../utils/collections.ts'
import { unprotect } from '../../utils/csv.ts'
import type { Values } from '../../utils/same.ts'
import { outline, type Target, targetsOf } from './columns.ts'
import { duplicateFinder } from './duplicates.ts'
import { rowImportMessages } from './messages.ts'
import type { Notation } from './notation.ts'
import { emptyInput, parentsFirst, Row, type RowResult } from './row.ts'
import { findStoredChoices } from './stored-choices.ts'

/** What `readTable` gives. Without `lines`, the rows are counted from line 2. */
export interface Rows {
  header: readonly string[]
  rows: readonly (readonly string[])[]
  lines?: readonly number[]
}

/** Where a row is in its file, and which record it updates, if any. */
export interface RowPlace<Stored = object> {
  line: number
  key?: string
  stored?: Stored
}

export interface RecordOptions<Stored = object, C = Context> {
  /** The name of the column that tells records apart, then any other headings for it. */
  key?: OneOrMany<string>
  /** The record with a key, or nothing. It is also called with `undefined`, before a new row. */
  load?(key: string | undefined, c: C): MaybePromise<Stored | null | undefined>
  /** Whether this row may add a record, or change its stored one. */
  allow?(action: 'new' | 'edit', c: C, row: RowPlace<Stored>): MaybePromise<boolean>
  /** Fields that no two rows may share, besides those checked by `record.unique`. */
  unique?: readonly string[]
}

export interface Verdicts<Result = RowResult> {
  valid: (RowPlace & Result)[]
  invalid: { line: number; errors: FormErrors }[]
}

export interface Importer {
  /** The form with nothing in it. */
  blank: FieldState
  targets: Target[]
  /** `keep` can leave out of a valid row what only saving it needs, which is most of its memory. */
  judge<Result = RowResult>(
    table: Rows,
    columns: (Target | undefined)[],
    notation: Notation,
    keep?: (result: RowResult) => Result,
  ): Promise<Verdicts<Result>>
  /** Puts a saver's refusal into words. */
  explain(complaints: ErrorTree): Promise<FormErrors>
}

/** How many rows' records a store may read at once. */
const READ_AHEAD = 1000

/** Once a table has this many errors, each further row keeps only its first. */
const MAX_FULL_ERRORS = 30_000

const firstOf = (errors: FormErrors): FormErrors =>
  Object.fromEntries(
    Object.entries(errors)
      .slice(0, 1)
      .map(([name, list]) => [name, list.slice(0, 1)]),
  )

const noContext = () =>
  new Proxy({} as Context, {
    get: () => {
      throw new Error('A callback uses the Hono context: pass { c } to validateRows()')
    },
  })

/** A frozen list of options is indexed once, rather than searched for every row. */
const freezing =
  (once: Run['once']): Run['once'] =>
  <T>(key: readonly unknown[], make: () => MaybePromise<T>) =>
    once(key, () =>
      after(make(), (found) => (Array.isArray(found) ? (Object.freeze([...found]) as T) : found)),
    )

const loadRecord = async ({ load }: RecordOptions, key: string | undefined, c: Context) => {
  try {
    const record = await load?.(key, c)
    return key === undefined ? undefined : (record ?? undefined)
  } catch (error) {
    if (error instanceof HTTPException && error.status === 404) return undefined
    throw error
  }
}

/** Spaces around a key are a slip, unless they are stored. */
const findRecord = async (options: RecordOptions, cell: string | undefined, c: Context) => {
  const key = cell?.trim() || undefined
  const padded = key !== undefined && key !== cell && (await loadRecord(options, cell, c))
  return padded ? { key: cell, stored: padded } : { key, stored: await loadRecord(options, key, c) }
}

const startForm = async (form: FormDefinition, c?: Context, locale?: string) => {
  const settings = mergeSettings(c ? appSettings(c) : NO_SETTINGS, form.options)
  const tag = locale ?? settings.locale
  const root = startRun(
    { ...form, '~english': { ...form['~english'], ...rowImportMessages } },
    {
      mode: 'submit',
      c: c ?? noContext(),
      locale: c ? await localeOf(c, tag) : canonicalLocale(typeof tag === 'string' ? tag : 'en'),
      settings,
      stored: true,
    },
  )
  root.run.once = freezing(root.run.once)
  return root
}

export const importerFor = async (
  form: FormDefinition,
  options: RecordOptions & { c?: Context; locale?: string },
): Promise<Importer> => {
  const blank: FieldState = await startForm(form, options.c, options.locale)
  const { c, node: rootNode } = blank
  const targets = await targetsOf(await outline(blank), toArray(options.key))
  const order = parentsFirst(rootNode)
  const keyTarget = targets.find(({ isKey }) => isKey)
  const alsoUnique = (options.unique ?? []).map((name) => {
    const node = targets.find((target) => target.name === name)?.node
    if (!node)
      throw new Error(`Form "${form.id}": unique names "${name}", which no column can fill`)
    return node
  })

  const explain = async (complaints: ErrorTree) => {
    const root = await outline(rerun(blank, {}))
    addErrors(root, complaints)
    if (!root.failed) root.fail(problem('invalid'))
    return allErrors(root)
  }

  const judge = async <Result>(
    { rows, lines }: Rows,
    columns: (Target | undefined)[],
    notation: Notation,
    keep = (result: RowResult) => result as Result,
  ) => {
    const verdicts: Verdicts<Result> = { valid: [], invalid: [] }
    const columnOf = new Map<Node | undefined, number>(
      columns.flatMap((target, column) => (target?.node ? [[target.node, column]] : [])),
    )
    const keyColumn = keyTarget ? columns.indexOf(keyTarget) : -1
    const keyLines = new Map<string, number>()
    const findDuplicates = duplicateFinder(order, alsoUnique)

    let errorCount = 0
    const refuse = (line: number, errors: FormErrors) => {
      const isFull = errorCount < MAX_FULL_ERRORS
      verdicts.invalid.push({ line, errors: isFull ? errors : firstOf(errors) })
      errorCount += Object.values(errors).flat().length
    }

    const placeProblem = async (place: RowPlace, key?: string): Promise<Problem | undefined> => {
      if (keyTarget && key !== undefined) {
        const { label, node, name } = keyTarget
        // The database may take two spellings for one key.
        const same = `${(place.stored as Values | undefined)?.[name] ?? key}`
        const first = keyLines.get(same)
        if (first !== undefined) return problem('cellRepeated', { label, line: `${first}` })
        keyLines.set(same, place.line)
        if (options.load && !place.stored && !node)
          return problem('rowUnknown', { label, text: key })
      }
      const action = place.stored ? 'edit' : 'new'
      if (!options.allow || (await options.allow(action, c, place)) === true) return undefined
      return problem(place.stored ? 'rowMayNotUpdate' : 'rowMayNotCreate')
    }

    // A list that has no column may be long, and is looked up only for a row that changes.
    const choosers = blank.children.filter(
      ({ node }) => columnOf.has(node) || !node.kind.choices?.multiple,
    )

    const judgeRow = async (cells: readonly string[], index: number, { found }: Upcoming) => {
      const line = lines?.[index] ?? index + 2
      const cellAt = (column = -1) => (column < 0 ? undefined : unprotect(cells[column] ?? ''))
      const { key, stored } = await findRecord(options, cellAt(keyColumn), c)
      if (found.length > 0) await findStoredChoices(choosers, found.splice(0))
      const place: RowPlace = stored ? { line, key, stored } : { line }
      if (key !== undefined && !options.load) place.key = key
      const refusal = await placeProblem(place, key)
      if (refusal) {
        const name = keyTarget?.node && refusal.code === 'cellRepeated' ? keyTarget.name : '_form'
        return refuse(line, await explain({ [name]: refusal }))
      }
      const root = rerun(blank, { input: emptyInput(rootNode), initial: stored })
      const row = new Row(root, stored ? 'stored' : options.load ? 'new' : 'unknown')
      await row.judge(form, order, (node) => cellAt(columnOf.get(node)), notation)
      findDuplicates(row, line)
      if (root.failed) return refuse(line, allErrors(root))
      verdicts.valid.push({ ...place, ...keep(await row.result()) })
    }

    for (let start = 0; start < rows.length; start += READ_AHEAD) {
      const batch = rows.slice(start, start + READ_AHEAD)
      const keys = batch.map((cells) => unprotect(cells[keyColumn] ?? '').trim()).filter(Boolean)
      await withUpcoming(c, keys, async (upcoming) => {
        // One at a time: `load` tells the uniqueness checks which record to pass over.
        for (const [at, cells] of batch.entries()) await judgeRow(cells, start + at, upcoming)
      })
    }
    return verdicts
  }

  return { blank, targets, judge, explain }
}
