// The few valibot actions that forms need and valibot lacks. They go in a `v.pipe`.
import type { BaseIssue, BaseTransformation, BaseValidation } from 'valibot'
import { check, transform } from 'valibot'
import { rules } from './english/rules.ts'

type Validation<T> = BaseValidation<T, T, BaseIssue<unknown>>
type Filter = BaseTransformation<string, string, never>

/** An issue has its action's `type`, which is our code, and its test, which carries the English. */
const named = <T>(
  type: keyof typeof rules,
  test: (input: T) => boolean,
  message?: string,
): Validation<T> => ({
  ...check(Object.assign(test, { template: rules[type] }), message),
  type,
})

/**
 * Only ASCII characters.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.ascii()) })
 */
export const ascii = (message?: string) =>
  named<string>('ascii', (text) => !/\P{ASCII}/u.test(text), message)

/**
 * No control characters, not even tabs or line breaks.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.printable()) })
 */
export const printable = (message?: string) =>
  named<string>('printable', (text) => !/\p{Cc}/u.test(text), message)

/**
 * Only letters, digits and `_`, in any script.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.word()) })
 */
export const word = (message?: string) =>
  named<string>('word', (text) => !/[^\p{L}\p{M}\p{N}_]/u.test(text), message)

/**
 * Passes what `action` refuses.
 *
 * @example
 * v.pipe(v.string(), rule.not(v.values(['admin', 'root']), 'That name is reserved'))
 */
export const not = <T>(action: Validation<T>, message?: string) =>
  named<T>('not', (value) => Boolean(action['~run']({ typed: true, value }, {}).issues), message)

/**
 * Removes all white space, as from a card number typed in groups.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.removeSpaces()) })
 */
export const removeSpaces = (): Filter => transform((text: string) => text.replace(/\s/g, ''))

/**
 * Escapes text for a store that expects HTML. Pages that we draw need no such help.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.escapeHtml()) })
 */
export const escapeHtml = (): Filter =>
  transform((text: string) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`))
