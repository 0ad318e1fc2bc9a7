import type { Context } from 'hono'
import type { Data, Draft, ValidPart } from './definition/data.ts'
import type { DataFor, ModeOf, OptionNames } from './definition/edit-data.ts'
import type { Fields } from './definition/field.ts'
import type { FormDefinition } from './definition/form.ts'
import {
  appSettings,
  canonicalLocale,
  localeOf,
  mergeSettings,
  NO_SETTINGS,
} from './definition/settings.ts'
import { answersTo } from './edits/answers.ts'
import { judge } from './edits/judge.ts'
import { dataOf } from './edits/submission.ts'
import { toInput } from './resolver/input.ts'
import { startRun } from './resolver/run.ts'
import { validValueOf } from './resolver/valid-values.ts'
import { allErrors, type FormErrors } from './validation/errors.ts'

export interface ValidateOptions<F extends Fields> {
  locale?: string
  initial?: Draft<Data<F>>
  /** Passed to callbacks, and the source of the app's defaults. */
  c?: Context
}

export type Validation<T> = (
  | { success: true; data: T; errors?: undefined }
  | { success: false; data?: undefined; errors: FormErrors }
) & {
  /** The values of the fields that are valid, whatever the others are. */
  readonly values: ValidPart<T>
}

const noContext = () =>
  new Proxy({} as Context, {
    get: (own, key) => {
      // The library keeps a request's own state under symbols.
      if (typeof key === 'symbol') return Reflect.get(own, key)
      throw new Error('A callback of this form uses the Hono context: pass { c } to validate()')
    },
  })

/**
 * Validates input against a definition, with no routes and no page.
 *
 * @example
 * const result = await validate(signup, { handle: 'maple', country: 'FR' })
 * if (!result.success) console.log(result.errors.handle?.[0]?.message)
 */
export const validate = async <F extends Fields, Given extends PropertyKey = never>(
  form: FormDefinition<F>,
  input: FormData | URLSearchParams | object,
  { locale, initial, c }: ValidateOptions<F> & OptionNames<Given> = {},
): Promise<Validation<DataFor<F, ModeOf<Given>>>> => {
  const settings = mergeSettings(c ? appSettings(c) : NO_SETTINGS, form.options)
  const tag = locale ?? settings.locale
  const sent = startRun(form, {
    mode: 'submit',
    c: c ?? noContext(),
    locale: c ? await localeOf(c, tag) : canonicalLocale(typeof tag === 'string' ? tag : 'en'),
    settings,
    input: toInput(input, form),
    initial,
  })
  const { root, edit } = await judge(form, sent)
  const values = edit ? dataOf(root, await answersTo(edit)) : validValueOf(root)
  const result = root.failed
    ? { success: false, errors: allErrors(root) }
    : { success: true, data: values }
  // Not enumerable, so that a refusal which is sent as JSON does not send a password back.
  return Object.defineProperty(result, 'values', { value: values }) as Validation<
    DataFor<F, ModeOf<Given>>
  >
}
