import { own } from '../../utils/collections.ts'
import { memoize } from '../../utils/memoize.ts'

/** What a message may mention as `{name}`. A numeric `count` also picks the plural form. */
export type Params = Readonly<Record<string, string | number>>

/** A message: text with `{placeholders}`, its plural forms, or a function. */
export type Template =
  | string
  | ({ other: string } & { [Form in Intl.LDMLPluralRule]?: string })
  | ((params: Params, locale: string) => string)

/** Messages by code. */
export type Messages = Readonly<Record<string, Template>>

/** Why a value was refused. It becomes words only once the locale and the label are known. */
export class Problem {
  readonly code: string
  readonly params: Params
  readonly template: Template | undefined
  /** Finished words from an author's check or schema. They are never read as a template. */
  readonly message: string | undefined

  constructor(code: string, params: Params, template?: Template, message?: string) {
    this.code = code
    this.params = params
    this.template = template
    this.message = message
  }
}

export const literalProblem = (code: string, message: string, params: Params = {}): Problem =>
  new Problem(code, params, undefined, message)

/**
 * Refuses a value with a code, so that the message can be overridden and translated.
 * `template` is used where no `messages` option or catalogue has the code.
 *
 * @example
 * check: (seats) => (seats > 8 ? problem('tableSize', { count: 8 }, 'We seat {count}') : undefined)
 */
export const problem = (code: string, params: Params = {}, template?: Template): Problem =>
  new Problem(code, params, template)

/** Puts a code into words, in one request's language. */
export type Say = (code: string, params?: Params, fallback?: Template) => string

const plurals = memoize((locale) => new Intl.PluralRules(locale))
export const numberFormat = memoize(
  (locale) => new Intl.NumberFormat(locale, { maximumFractionDigits: 20 }),
)

const format = (template: Template, params: Params, locale: string): string => {
  if (typeof template === 'function') return template(params, locale)
  const text =
    typeof template === 'string'
      ? template
      : (template[plurals(locale).select(Number(params.count))] ?? template.other)
  if (!text.includes('{')) return text
  // One pass, so braces in what a person typed are never read as placeholders.
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = own(params, name) ?? placeholder
    return typeof value === 'number' ? numberFormat(locale).format(value) : value
  })
}

/** The entry for `de-AT`, else for `de`. */
export const forLocale = <T>(byTag: Readonly<Record<string, T>> | undefined, locale: string) =>
  own(byTag, locale) ?? own(byTag, locale.split('-', 1)[0] as string)

/** Takes words from the first of `tables` that has the code, else from `english`. */
export const translator =
  (locale: string, tables: readonly (Messages | undefined)[], english: Messages): Say =>
  (code, params = {}, fallback = code) => {
    for (const table of tables) {
      const template = own(table, code)
      if (template !== undefined) return format(template, params, locale)
    }
    const builtIn = own(english, code)
    // English text takes English plurals, whatever the page's locale.
    return builtIn ? format(builtIn, params, 'en') : format(fallback, params, locale)
  }
