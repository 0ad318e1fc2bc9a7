import { memoize } from '../../utils/memoize.ts'
import { bare, tidy } from '../../utils/tidy.ts'

export const pad = (value: number | string, width = 2) => String(value).padStart(width, '0')

/** Months count from 1. Without a year, February has its 29th. */
export const daysInMonth = (month: number, year = 2000) =>
  // The calendar repeats every 400 years, and Date.UTC would read year 4 as 1904.
  new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate()

/** `2024-02-26`, or nothing if there is no such day. */
export const isoDate = (year: number, month: number, day: number) =>
  year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(month, year)
    ? `${pad(year, 4)}-${pad(month)}-${pad(day)}`
    : undefined

/** Formats in the Gregorian calendar and in UTC, so that the server's zone plays no part. */
export const formatter = (options: Intl.DateTimeFormatOptions) =>
  memoize(
    (locale) =>
      new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options }),
  )

const longMonth = /* @__PURE__ */ formatter({ month: 'long' })
const shortMonth = /* @__PURE__ */ formatter({ month: 'short' })
const longDate = /* @__PURE__ */ formatter({ dateStyle: 'long' })

export const monthName = (month: number, locale: string, style: 'long' | 'short') =>
  (style === 'long' ? longMonth : shortMonth)(locale).format(Date.UTC(2000, month - 1))

const twelve = (name: (month: number) => string) =>
  Array.from({ length: 12 }, (_, at) => name(at + 1))

/** The months as a format's `M` to `MMMM` writes them. Names that two months share are passed over. */
export const monthsAs = (token: string, locale: string): readonly string[] =>
  token.length > 2
    ? distinctNames(`${token} ${locale}`)
    : twelve((month) => pad(month, token.length))

const distinctNames = memoize((key) => {
  const [token, locale] = key.split(' ') as [string, string]
  const styles = token === 'MMM' ? (['short', 'long'] as const) : (['long'] as const)
  const lists = styles.map((style) => twelve((month) => monthName(month, locale, style)))
  return lists.find((names) => new Set(names.map((name) => tidy(name))).size === 12) ?? twelve(pad)
})

/** An ISO date in words, for a message. */
export const dateInWords = (iso: string, locale: string) => {
  const [year, month, day] = iso.split('-').map(Number) as [number, number, number]
  const time = new Date(0).setUTCFullYear(year, month - 1, day)
  return Number.isNaN(time) ? iso : longDate(locale).format(time)
}

/** How a locale writes a date in figures. */
export const conventions = memoize((locale) => {
  const format = new Intl.DateTimeFormat(locale)
  const resolved = format.resolvedOptions()
  const order = format
    .formatToParts(0)
    .map((part) => part.type)
    .filter((type) => type === 'year' || type === 'month' || type === 'day')
  const known = Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0
  return {
    order,
    /** English without a region, and a locale that starts with the year, leave 03/04/2024 open. */
    open: !known || /^en(-u-|$)/.test(resolved.locale) || order[0] === 'year',
    gregorian: resolved.calendar === 'gregory',
  }
})

export const wordsIn = (text: string) => text.match(/\p{L}[\p{L}\p{M}.]*/gu)?.map(bare) ?? []

/**
 * Every word in the locale's dates, with its month. A word that turns up in several months
 * ("de", "年", "Tuesday", "at") names none, and has 0.
 */
const vocabulary = memoize((locale) => {
  const words = new Map<string, number>()
  const styles = [
    longMonth,
    shortMonth,
    longDate,
    formatter({ dateStyle: 'medium' }),
    formatter({ dateStyle: 'full', timeStyle: 'short' }),
  ]
  for (const style of styles) {
    for (let month = 1; month <= 12; month++) {
      for (let day = 1; day <= 7; day++) {
        for (const word of wordsIn(tidy(style(locale).format(Date.UTC(2000, month - 1, day))))) {
          words.set(word, (words.get(word) ?? month) === month ? month : 0)
        }
      }
    }
  }
  return words
})

/** The month a word names or begins, in the locale or in English; 0 for a joining word. */
export const monthOf = (word: string, locale: string): number | undefined => {
  const local = vocabulary(locale)
  if (local.has(word)) return local.get(word)
  const months = [...local, ...vocabulary('en')]
    .filter(([name]) => (word.length > 2 ? name.startsWith(word) : name === word))
    .map(([, month]) => month)
  return new Set(months).size === 1 ? months[0] : undefined
}

/** The months that words name in full. Unlike `monthOf`, it finds Welsh Mawrth, which is also Tuesday. */
export const monthsNamed = (words: readonly string[], locale: string): number[] => {
  const names = monthsAs('MMMM', locale).map((name) => bare(tidy(name)))
  return words.map((word) => names.indexOf(word) + 1).filter((month) => month > 0)
}
