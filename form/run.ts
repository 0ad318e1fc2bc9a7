import type { Context } from 'hono'
import type { FormDefinition } from './define.ts'
import { complain } from './errors.ts'
import { type Input, inputAt } from './input.ts'
import { invalid } from './invalid.ts'
import { forLocale, speaker } from './messages.ts'
import { settle } from './resolve.ts'
import type { Settings } from './settings.ts'
import { FieldState, type Mode, type RowAction, type Run } from './state.ts'

export interface RunOptions {
  mode: Mode
  c: Context
  locale: string
  settings: Settings
  input?: Input | undefined
  initial?: unknown
  action?: RowAction | undefined
}

const sharing = (): Run['once'] => {
  let results: Map<string, unknown> | undefined
  const ids = new Map<unknown, number>()
  // Arrays are compared item by item, and everything else by identity.
  const idOf = (value: unknown): string | number => {
    if (Array.isArray(value)) return `[${value.map(idOf)}]`
    if (!ids.has(value)) ids.set(value, ids.size)
    return ids.get(value) as number
  }
  return <T>(key: readonly unknown[], make: () => T) => {
    const id = `${idOf(key)}`
    results ??= new Map()
    if (!results.has(id)) results.set(id, make())
    return results.get(id) as Awaited<T>
  }
}

/** The state of a whole form, with nothing resolved yet. */
export const startRun = (form: FormDefinition, options: RunOptions): FieldState => {
  const { mode, c, locale, settings, input, action } = options
  const say = speaker(
    locale,
    [settings.messages, forLocale(settings.catalogues, locale)],
    form['~english'],
  )
  const lenient = mode === 'show' || mode === 'update'
  const run: Run = { mode, lenient, c, locale, say, settings, action, once: sharing() }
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

/** Resolves every field, and then, on a submit, runs the form's own check. */
export const resolveForm = async (form: FormDefinition, root: FieldState): Promise<void> => {
  await settle(root)
  if (root.run.mode !== 'submit' || !form.options.check || root.failed) return
  const verdict = await form.options.check(root.value as never, root.c)
  if (verdict) complain(root, invalid(verdict).complaints)
}
