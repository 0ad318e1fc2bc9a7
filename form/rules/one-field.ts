// The few checks and filters that forms need and schema libraries lack. Each goes in valibot's
// `v.pipe` or in zod's `.check`.
import { accepts, type Check, filter, validation } from './action.ts'
import { ruleMessages } from './messages.ts'

const named = <T>(code: keyof typeof ruleMessages, test: (input: T) => boolean, message?: string) =>
  validation(test, { code, template: ruleMessages[code], message })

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
 * field.text({ schema: z.string().check(rule.word()) })
 */
export const word = (message?: string) =>
  named<string>('word', (text) => !/[^\p{L}\p{M}\p{N}_]/u.test(text), message)

/**
 * Passes what `action` refuses.
 *
 * @example
 * v.pipe(v.string(), rule.not(v.values(['admin', 'root']), 'That name is reserved'))
 */
export const not = <T>(action: Check<T>, message?: string) =>
  named<T>('not', (value) => !accepts(action, value), message)

/**
 * Removes all white space, as from a card number typed in groups.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.removeSpaces()) })
 */
export const removeSpaces = () => filter('transform', (text) => text.replace(/\s/g, ''))

/**
 * Escapes text for a store that expects HTML. Pages that we draw need no such help.
 *
 * @example
 * field.text({ schema: v.pipe(v.string(), rule.escapeHtml()) })
 */
export const escapeHtml = () =>
  filter('transform', (text) => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`))
