import { defineInternalKind, type InternalKind } from '../../form/definition/internal-kind.ts'
import { defineKind } from '../../form/definition/kind.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { isStored } from '../../form/records/loaded.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import type { Bounds } from '../number/number.ts'
import { type InputOptions, inputAttrs } from '../text/text.tsx'
import { dateInWords } from './calendar.ts'
import { WithCalendar } from './calendar-button.tsx'
import { dateMessages } from './messages.ts'
import { dateParts } from './parts.ts'
import { orderOf, readDate, writeDate } from './read-date.ts'
import { readDuration, writeDuration } from './read-duration.ts'
import { onClockOf, readDateTime, readTime } from './read-time.ts'
import { type StoredOptions, wallClock } from './stored.ts'
import { splitOffset, withOffset } from './zone.ts'

export interface DateOptions extends InputOptions, StoredOptions, Bounds<string> {
  /** Asks for typed text, in a format made of `YYYY`, `M` to `MMMM`, and `D` or `DD`. */
  format?: string
  /** With a `format`, adds a button that opens the browser's calendar. It needs the script. */
  calendar?: boolean
}

export interface TimeOptions extends InputOptions, StoredOptions, Bounds<string> {
  /** Lets the control take seconds. */
  seconds?: boolean
}

type Read = (text: string, locale: string, format?: string) => string | Problem

/** ISO strings sort as text once their years are equally long. */
const sortable = (iso: string) => iso.replace(/^\d+-/, (year) => year.padStart(7, '0'))

/** An ISO date, time or both, for people. */
export const inWords = (iso: string, locale: string) =>
  iso.replace(/^(\d+-\d\d-\d\d)(T?)/, (_, day, t) => dateInWords(day, locale) + (t && ', '))

const TIME_OF_DAY = /[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/

const HOLDS = { date: 'day', time: 'time', dateTime: 'both' } as const

/** A kind drawn with the native control `type`, whose values match `native`. */
const moment = (
  name: keyof typeof HOLDS,
  type: string,
  native: RegExp,
  read: Read,
): InternalKind<string, DateOptions & TimeOptions> => {
  /** A database writes `13:05:00`, and a space for the T. */
  const normal = (stored: string) => {
    const value = read(stored, 'en')
    return value instanceof Problem ? stored : value
  }
  const isNative = (text: string) => native.test(text) && typeof read(text, 'en') === 'string'
  return {
    name,
    messages: dateMessages,
    verify: ({ min, max, format, timeZone }) => {
      if (name === 'dateTime' && timeZone) dateParts('now', timeZone)
      if ([min, max].some((bound) => bound && !isNative(bound))) {
        throw new Error('min and max must be ISO strings')
      }
      if (min && max && sortable(min) > sortable(max)) throw new Error('it needs min <= max')
      if (format && [...orderOf(format)].sort().join('') !== 'DMY') {
        throw new Error('format needs YYYY, M and D once each, as in DD/MM/YYYY')
      }
    },
    attrs: ({ format, min, max, seconds, ...options }) =>
      format
        ? { type: 'text', ...inputAttrs({ placeholder: format, ...options }) }
        : { type, min, max, step: seconds ? 1 : undefined, autocomplete: options.autocomplete },
    read: (text, field) => {
      const { locale, options } = field
      const { min, max, format } = options
      const timeZone = name === 'dateTime' && options.timeZone
      const value = read(timeZone ? onClockOf(text, timeZone) : text, locale, format)
      if (value instanceof Problem) return value
      if (min && sortable(value) < sortable(normal(min)))
        return problem('earliest', { min: inWords(min, locale) })
      if (max && sortable(value) > sortable(normal(max)))
        return problem('latest', { max: inWords(max, locale) })
      if (!timeZone) return value
      // In an hour that the clocks repeat, an offset that was sent says which is meant.
      const [, sentOffset] = splitOffset(text)
      return withOffset(value, timeZone, sentOffset ? text : storedValue(field))
    },
    write: (value, field) => {
      const clock = wallClock(value, field, HOLDS[name])
      // Left alone, the day is no change, so a record keeps the time that is not shown.
      const hidesTime = name === 'date' && TIME_OF_DAY.test(clock) && isStored(field)
      const shown = hidesTime ? clock.replace(TIME_OF_DAY, '') : clock
      return writeDate(normal(shown), field.locale, field.options.format)
    },
    show: ({ text, locale, options }) => (options.format ? text : inWords(text, locale)),
    // A native control drops a value that it cannot hold, so such text is shown as text.
    cacheable: ({ text, options }) => !text || Boolean(options.format) || isNative(text),
    control: (control) => {
      const { attrs, text, field, options } = control
      if (options.format && options.calendar)
        return <WithCalendar {...control} format={options.format} />
      // `field` is absent while the cached markup is drawn.
      return !field || !text || isNative(text) ? (
        <input {...attrs} />
      ) : (
        <input {...attrs} type="text" min={undefined} max={undefined} step={undefined} />
      )
    },
  }
}

/**
 * A calendar date, as `2024-02-26`.
 *
 * @example
 * field.date({ required: true, min: '2024-01-01' })
 */
export const date = defineInternalKind<string, DateOptions>(
  moment('date', 'date', /^\d{4,6}-\d\d-\d\d$/, readDate),
)

/**
 * A time of day, as `13:05`, or `13:05:09` when it has seconds.
 *
 * @example
 * field.time({ min: '09:00', max: '17:30' })
 */
export const time = defineInternalKind<string, TimeOptions>(
  moment('time', 'time', /^\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/, readTime),
)

/**
 * A date and a time as a wall clock shows them: `2024-02-26T13:05`. With a `timeZone` the value has
 * its offset: `2024-02-26T13:05+01:00`.
 *
 * @example
 * field.dateTime({ label: 'Starts', required: true })
 */
export const dateTime = defineInternalKind<string, TimeOptions>(
  moment(
    'dateTime',
    'datetime-local',
    /^\d{4,6}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d{1,3})?)?$/,
    readDateTime,
  ),
)

/**
 * A length of time typed as `1:30`, `90 min` or `2 days`. It gives ISO 8601: `PT1H30M`.
 *
 * @example
 * field.duration({ label: 'Time spent', hint: 'For example 1:30 or 90 min' })
 */
export const duration = defineKind<string, InputOptions>({
  name: 'duration',
  messages: dateMessages,
  cacheable: true,
  attrs: (options) => ({ type: 'text', ...inputAttrs(options) }),
  read: (text, { locale }) => readDuration(text, locale),
  // Read first, so that a stored `PT90M` or `01:30:00` is shown, and compared, as `PT1H30M`.
  write: (value, { locale }) => {
    const iso = readDuration(`${value}`, 'en')
    return iso instanceof Problem ? `${value}` : writeDuration(iso, locale)
  },
})
