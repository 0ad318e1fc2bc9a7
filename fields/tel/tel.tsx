import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { problem } from '../../form/messages/translate.ts'
import { countedInput, type InputOptions, inputAttrs } from '../text/text.tsx'
import { telMessages } from './messages.ts'

const FEWEST_DIGITS = 3
const LONGEST = 100

/** Han numerals are letters to Unicode. */
const DIGITS = /[\p{Nd}〇零一二三四五六七八九]/gu
/** Signs of an email address, a link, markup or several lines. */
const FOREIGN = /[@＠<>\p{Cc}]|:\/\//u

/** Words pass, as in `1-800-FLOWERS` and `ext. 12`, because every language has its own. */
const couldBeNumber = (text: string) =>
  text.length <= LONGEST &&
  !FOREIGN.test(text) &&
  (text.match(DIGITS)?.length ?? 0) >= FEWEST_DIGITS

/**
 * A phone number, kept as it was typed. Only what is plainly no number is refused.
 *
 * @example
 * field.tel({ label: 'Phone', autocomplete: 'tel' })
 */
export const tel = defineInternalKind<string, InputOptions>({
  name: 'tel',
  ...countedInput,
  messages: { ...countedInput.messages, ...telMessages },
  attrs: (options) => ({ type: 'tel', ...inputAttrs(options) }),
  read: (text) => (couldBeNumber(text) ? text : problem('tel')),
  // A right-to-left page would show the groups of digits in reverse.
  show: ({ text }) => <bdi dir="ltr">{text}</bdi>,
})
