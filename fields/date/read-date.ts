import { type Problem, problem } from '../../form/messages/translate.ts'
import { tidy } from '../../utils/tidy.ts'
import {
  conventions,
  dateInWords,
  isoDate,
  monthOf,
  monthsAs,
  monthsNamed,
  pad,
  wordsIn,
} from './calendar.ts'

const TOKENS = /YYYY|M{1,4}|DD?/g

/** The order of a format such as `DD/MM/YYYY`, as `DMY`. */
export const orderOf = (format: string) => (format.match(TOKENS) ?? []).map(([it]) => it).join('')

/** The months as a format writes them. */
export const monthsIn = (format: string, locale: string) =>
  monthsAs(/M{1,4}/.exec(format)?.[0] ?? 'M', locale)

/** Writes an ISO date in a format made of `YYYY`, `M` to `MMMM`, and `D` or `DD`. */
export const writeDate = (iso: string, locale: string, format?: string): string => {
  const [, year, month, day] = /^(\d+)-(\d\d)-(\d\d)$/.exec(iso) ?? []
  if (!format || !year || !month || !day) return iso
  return format.replace(TOKENS, ({ 0: letter, length }) => {
    if (letter === 'Y') return year
    return letter === 'M' ? (monthsIn(format, locale)[+month - 1] ?? month) : pad(+day, length)
  })
}

const real = (year: number, month: number, day: number) =>
  isoDate(year, month, day) ?? problem('realDate')

const literal = (text: string) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')

/** Stand for the tokens while the rest of a format is tidied. They are private-use characters. */
const MARKS = { Y: '\ue000', M: '\ue001', D: '\ue002' }

/**
 * Reads text that follows a format with words to the letter. A month's name may hold digits or
 * several words, or be a weekday's too, so taking the text apart word by word would not do.
 */
const readAsWritten = (text: string, locale: string, format: string) => {
  if (!/MMM/.test(format) && !/\p{L}/u.test(format.replace(TOKENS, ''))) return undefined
  const names = monthsIn(format, locale).map((name) => tidy(name))
  const marked = format.replace(TOKENS, ([letter]) => MARKS[letter as keyof typeof MARKS])
  const pattern = literal(tidy(marked))
    .replace(MARKS.Y, '(?<year>\\d{4})')
    .replace(MARKS.D, format.includes('DD') ? '(?<day>\\d\\d)' : '(?<day>\\d\\d?)')
    .replace(MARKS.M, () => `(?<month>${names.map(literal).join('|')})`)
  const { year, month, day } = new RegExp(`^${pattern}$`).exec(tidy(text))?.groups ?? {}
  return month && real(Number(year), names.indexOf(month) + 1, Number(day))
}

/** Reads what a date control sends or a person types, into `2024-02-26`. */
export const readDate = (text: string, locale: string, format?: string): string | Problem => {
  const stated = format && orderOf(format)
  const native = stated !== 'YDM' && /^(\d{4,6})-(\d\d)-(\d\d)$/.exec(text)
  if (native) return real(Number(native[1]), Number(native[2]), Number(native[3]))
  const exact = format && readAsWritten(text, locale, format)
  if (exact) return exact

  const refuse = (code: string) =>
    problem(code, { example: writeDate('2024-02-26', locale, format) })
  let typed = tidy(text).replace(/(?<=\d)(st|nd|rd|th|er|º)(?!\p{L})( of)?/u, ' ')
  if (/^\d{8}$/.test(typed)) {
    const widths = (stated || 'YMD').replace(/./g, (part) => `(.{${part === 'Y' ? 4 : 2}})`)
    typed = typed.replace(new RegExp(widths), '$1 $2 $3')
  }

  const words = wordsIn(typed)
  const numbers: string[] = typed.match(/\d+/g) ?? []
  let months = words.map((word) => monthOf(word, locale)).filter((month) => month !== 0)
  if (months.length === 0 && numbers.length === 2) months = [...new Set(monthsNamed(words, locale))]
  const stray = /[^\p{L}\p{M}\d\s.,/()'׳،॰・-]/u.test(typed) || months.includes(undefined)
  if (stray || months.length > 1 || months.length + numbers.length !== 3) return refuse('date')

  const { order, open, gregorian } = conventions(locale)
  const at = numbers.findIndex((digits) => digits.length > 3)
  if (at < 0) return refuse('fullYear')
  const year = Number(numbers.splice(at, 1))
  // In Thai or Persian, 2567 or 1403 is a year of the local calendar.
  const local = !gregorian && !format && Math.abs(year - 2000) > 300
  if (year > 999_999 || local) return refuse('date')

  const [a, b] = numbers.map(Number) as [number, number]
  if (months[0]) return real(year, months[0], a)
  if (stated && stated.indexOf('Y') === at) {
    return /D.*M/.test(stated) ? real(year, b, a) : real(year, a, b)
  }
  if (at === 0) return real(year, a, b)
  if (at === 1) return refuse('date')
  if (!open) return order[0] === 'day' ? real(year, b, a) : real(year, a, b)

  const [first, second] = [isoDate(year, a, b), isoDate(year, b, a)]
  if (!first || !second || a === b) return first ?? real(year, b, a)
  return problem('ambiguousDate', {
    first: dateInWords(first, locale),
    second: dateInWords(second, locale),
  })
}
