import { memoize } from '../../utils/memoize.ts'
import { conventions, isoDate, pad } from './calendar.ts'

const UNITS = ['year', 'month', 'day', 'hour', 'minute', 'second'] as const

export type DateUnit = (typeof UNITS)[number] | 'weekday'

export type DateParts = { [Unit in DateUnit]?: number }

const clock = memoize(
  (timeZone) =>
    new Intl.DateTimeFormat('en', {
      timeZone,
      hourCycle: 'h23',
      ...Object.fromEntries(UNITS.map((unit) => [unit, 'numeric'])),
    }),
)

/** What a clock in the zone shows at an instant, as `2004-02-26T13:05:09`. */
export const clockAt = (instant: number, timeZone: string): string => {
  const parts = clock(timeZone).formatToParts(instant)
  const [year, month, day, ...time] = UNITS.map((unit) =>
    pad(parts.find((part) => part.type === unit)?.value ?? '', unit === 'year' ? 4 : 2),
  )
  return `${year}-${month}-${day}T${time.join(':')}`
}

const DATE =
  /^(\d{4}|\d{5,6}(?=-))(?:-?(\d\d)(?:-?(\d\d)(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d)(?:\.\d+)?)?)?)?)?)?$/
const TIME = /^()()()(\d\d):(\d\d)(?::(\d\d)(?:\.\d+)?)?$/

/** The numbers in a real date or time. */
export const readDateParts = (text: string): DateParts | undefined => {
  const found = (DATE.exec(text) ?? TIME.exec(text))?.slice(1)
  const parts: DateParts = {}
  UNITS.forEach((unit, at) => {
    if (found?.[at]) parts[unit] = Number(found[at])
  })
  const { year = 1, month = 1, day = 1, hour = 0, minute = 0, second = 0 } = parts
  if (!found || !isoDate(year, month, day) || hour > 23 || minute > 59 || second > 59) {
    return undefined
  }
  if (parts.day)
    parts.weekday = new Date(Date.UTC(2000 + (year % 400), month - 1, day)).getUTCDay() || 7
  return parts
}

/** The numbers in a `date` option. It comes from the author, so a bad one throws. */
export const dateParts = (date: string, timeZone = 'UTC'): DateParts => {
  const parts = readDateParts(date === 'now' ? clockAt(Date.now(), timeZone) : date)
  if (parts) return parts
  throw new Error(`"${date}" is not "now" or a real date or time such as 2004-02-26 13:05:09`)
}

/** Units in the order in which the locale writes a date, followed by the time. */
export const inLocaleOrder = (units: readonly DateUnit[], locale: string): DateUnit[] =>
  (['weekday', ...conventions(locale).order, ...UNITS.slice(3)] as const).filter((unit) =>
    units.includes(unit),
  )

const unitNames = memoize((locale) => new Intl.DisplayNames(locale, { type: 'dateTimeField' }))

/** "Day", "Tag", "Jour". */
export const unitLabel = (unit: DateUnit, locale: string): string =>
  `${unitNames(locale).of(unit)}`.replace(/^./, (letter) => letter.toLocaleUpperCase(locale))
