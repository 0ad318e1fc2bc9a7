import type { Context } from 'hono'
import { noBudget } from '../../utils/budget.ts'
import type { Data } from '../definition/data.ts'
import type { Fields } from '../definition/field.ts'
import type { FormDefinition } from '../definition/form.ts'
import { canonicalLocale, type Settings } from '../definition/settings.ts'
import { forLocale, translator } from '../messages/translate.ts'
import { addErrors } from '../validation/errors.ts'
import { noteGuess } from '../validation/guesses.ts'
import { invalid } from '../validation/invalid.ts'
import { FieldState, type Mode, type RowAction, type Run } from './field-state.ts'
import { type Input, inputAt, textAt } from './input.ts'
import { type EarlierSaves, readPage } from './page.ts'
import { initialise, resolve } from './resolve.ts'

export interface RunOptions {
  mode: Mode
  c: Context
  locale: string
  settings: Settings
  input?: Input | undefined
  initial?: unknown
  action?: RowAction | undefined
  stored?: boolean | undefined
  partial?: boolean
  query?: string
  earlier?: EarlierSaves | undefined
}

/** The name under which a page carries the locale that it was drawn in. */
export const PAGE_LOCALE = '_locale'

const isDrawOnly = (mode: Mode) => mode === 'show' || mode === 'update'

/** Arrays are told apart item by item, and everything else by identity. */
const idIn = (ids: Map<unknown, number>, value: unknown): string | number => {
  if (Array.isArray(value)) return `[${value.map((item) => idIn(ids, item))}]`
  if (!ids.has(value)) ids.set(value, ids.size)
  return ids.get(value) as number
}

export const sharing = (): Run['once'] => {
  let results: Map<string, unknown> | undefined
  let ids: Map<unknown, number> | undefined
  return <T>(key: readonly unknown[], make: () => T) => {
    ids ??= new Map()
    results ??= new Map()
    const id = `${idIn(ids, key)}`
    if (!results.has(id)) results.set(id, make())
    return results.get(id) as Awaited<T>
  }
}

/** The state of a whole form, with nothing resolved yet. */
export const startRun = (form: FormDefinition, options: RunOptions): FieldState => {
  const { mode, c, locale, settings, input, action } = options
  const say = translator(
    locale,
    [settings.messages, forLocale(settings.catalogues, locale)],
    form['~english'],
  )
  const pageLocale = textAt(input, PAGE_LOCALE)
  const run: Run = {
    mode,
    drawOnly: isDrawOnly(mode),
    c,
    locale,
    pageLocale: pageLocale ? canonicalLocale(pageLocale) : locale,
    page: readPage(input, options.earlier),
    isMerged: false,
    query: options.query,
    stored: options.stored === true,
    inUrl: form.options.method === 'get',
    partial: options.partial === true,
    say,
    settings,
    budget: noBudget(),
    action,
    initialise,
    resolve,
    once: sharing(),
  }
  const { prefix } = form.options
  const root = new FieldState(
    form['~root'],
    run,
    '',
    undefined,
    prefix ? inputAt(input, prefix) : input,
  )
  root.initial = options.initial
  return root
}

type Again = Partial<Pick<FieldState, 'input' | 'initial'> & Run>

/** The same request with something else in it, unresolved. It shares the first's loader calls. */
export const rerun = (root: FieldState, again: Again): FieldState => {
  const { input, initial, ...changes } = { input: root.input, initial: root.initial, ...again }
  const run = { ...root.run, ...changes }
  run.drawOnly = isDrawOnly(run.mode)
  return Object.assign(new FieldState(root.node, run, '', undefined, input), { initial })
}

/** Resolves every field, and then, on a submit, runs the form's own check. */
export const resolveForm = async (form: FormDefinition, root: FieldState): Promise<void> => {
  await resolve(root)
  if (root.run.mode !== 'submit' || !form.options.check || root.failed) return
  const result = await form.options.check(root.value as Data<Fields>, root.c)
  if (result) addErrors(root, invalid(result).complaints)
  if (root.failed) noteGuess(root.c)
}
