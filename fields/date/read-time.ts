import { Problem, problem } from '../../form/messages/translate.ts'
import { memoize } from '../../utils/memoize.ts'
import { bare, tidy } from '../../utils/tidy.ts'
import { formatter, pad } from './calendar.ts'
import { clockAt } from './parts.ts'
import { readDate } from './read-date.ts'
import { instantIn, splitOffset, typedClock } from './zone.ts'

const twelveHours = /* @__PURE__ */ formatter({ hour: 'numeric', hour12: true })

/** The locale's words for before and after noon, then the English ones. */
const periods = memoize((locale) => [
  ...[9, 21].map((hour) => {
    const parts = twelveHours(locale).formatToParts(hour * 3_600_000)
    return bare(tidy(parts.find((part) => part.type === 'dayPeriod')?.value ?? ''))
  }),
  'am',
  'pm',
])

const CLOCK =
  /^(\D*)(\d\d?)(?:(?:[:.]| ?h ?|[時时点시] ?)?(\d\d)(?:[:.分](\d\d)(?:[.,](\d{1,9}))?)?)?(\D*)$/

/** Reads what a time control sends or a person types, into `13:05`, with seconds unless zero. */
export const readTime = (text: string, locale: string): string | Problem => {
  if (/^([01]\d|2[0-3]):[0-5]\d$/.test(text)) return text
  const [, before = '', hours, minutes, seconds = '00', fraction = '', after = ''] =
    CLOCK.exec(tidy(text)) ?? []
  const words = bare(before + after.replace(/^ ?(h|uhr|uur|[時时点시分분秒])$/, ''))
  const period = words ? periods(locale).indexOf(words) : undefined
  let hour = Number(hours)
  if (period !== undefined) {
    hour = period < 0 || hour > 12 ? Number.NaN : (hour % 12) + (period % 2) * 12
  }
  // A lone "9" could be morning or evening.
  const complete = minutes || words || bare(after)
  if (!(complete && hour < 24 && Number(minutes ?? 0) < 60 && +seconds < 60)) {
    return problem('time', { example: '13:30' })
  }
  const rest = `:${seconds}.${fraction}`.replace(/(:00)?\.0*$|0+$/, '')
  return `${pad(hour)}:${minutes ?? '00'}${rest}`
}

/** Reads a date followed by a time, into the wall-clock value `2024-02-26T13:05`. */
export const readDateTime = (text: string, locale: string): string | Problem => {
  const native = /^(\d{4,6}-\d\d-\d\d)T([\d:.]{5,12})$/.exec(text)
  const pieces = native?.slice(1) ?? tidy(text).split(/ |(?<=\d)t(?=\d)/)
  // The time is the longest ending that reads as one, and "1 h 05 p. m." is the longest there is.
  for (let at = Math.max(1, pieces.length - 5); at < pieces.length; at++) {
    const time = readTime(pieces.slice(at).join(' '), locale)
    if (time instanceof Problem) continue
    const date = readDate(pieces.slice(0, at).join(' '), locale)
    if (!(date instanceof Problem)) return `${date}T${time}`
    if (date.code !== 'date') return date
  }
  return problem('dateTime', { example: '2024-02-26 13:30' })
}

/** Turns ISO text with an offset into what a clock in the zone shows. Other text stays as it is. */
export const onClockOf = (text: string, timeZone: string): string => {
  const [clock, offset] = splitOffset(text)
  const isIso = offset && /^\d{4,5}-\d\d-\d\d[T ]\d\d:/.test(clock)
  // `Date` would take 30 February for a day in March.
  if (!isIso || readDateTime(clock, 'en') instanceof Problem) return text
  const instant = instantIn(text)
  if (Number.isNaN(instant)) return text
  return typedClock(text, timeZone) ?? clockAt(instant, timeZone) + (/\.\d+$/.exec(clock) ?? '')
}
