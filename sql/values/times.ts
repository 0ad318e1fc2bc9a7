// Dates, times and durations, in the notation of the column or of the text that it holds.

import { pad } from '../../fields/date/calendar.ts'
import { clockAt } from '../../fields/date/parts.ts'
import { asUtc, instantAt, readOffset, utcClock } from '../../fields/date/zone.ts'

/** The pieces of a date, a time or both. Those that it lacks are empty. */
export interface Moment {
  day: string
  separator: string
  minutes: string
  seconds: string
  fraction: string
  offset: string
}

const MOMENT =
  /^((?:\d{4}|10000)-\d\d-\d\d)?(?:(^|(?<=\d)[T ])(\d\d:\d\d)(:\d\d)?(?:\.(\d+))?( ?(?:Z|UTC|[-+]\d\d(?::?\d\d){0,2}))?)?$/

export const readMoment = (value: unknown): Moment | undefined => {
  const match = typeof value === 'string' && value !== '' && MOMENT.exec(value)
  if (!match) return undefined
  const [, day = '', separator = '', minutes = '', seconds = '', fraction = '', offset = ''] = match
  return { day, separator, minutes, seconds, fraction, offset }
}

const clockOf = ({ day, minutes, seconds }: Moment) =>
  `${day}T${minutes || '00:00'}${seconds || ':00'}`

const isMidnight = (moment: Moment) =>
  clockOf(moment).endsWith('T00:00:00') && !Number(moment.fraction)

const fixedInstant = (moment: Moment | undefined) =>
  moment?.offset ? asUtc(clockOf(moment)) - readOffset(moment.offset) : Number.NaN

/** The same instant on a clock at this offset, unless nothing says which instant it is. */
export const atOffset = (
  moment: Moment,
  offset: string,
  timeZone: string | undefined,
  replaced?: Moment,
): Moment | undefined => {
  const instant =
    timeZone && !moment.offset
      ? instantAt(clockOf(moment), timeZone, fixedInstant(replaced))
      : fixedInstant(moment)
  const moved = Number.isNaN(instant)
    ? undefined
    : readMoment(utcClock(instant + readOffset(offset)))
  return moved && { ...moved, fraction: moment.fraction, offset }
}

/** A time that was typed alone stays on the day of the value that it replaces. */
export const onDayOf = (
  moment: Moment,
  replaced: Moment | undefined,
  timeZone?: string,
): Moment => {
  if (moment.day || !replaced?.day) return moment
  const instant = fixedInstant(replaced)
  const day =
    timeZone && !Number.isNaN(instant) ? clockAt(instant, timeZone).slice(0, 10) : replaced.day
  return { ...moment, day, separator: 'T' }
}

export const writeMoment = ({ day, separator, minutes, seconds, fraction, offset }: Moment) =>
  `${day}${separator}${minutes}${seconds}${fraction && `.${fraction}`}${offset}`

/** The moment spelled like the model, with whatever more it needs to lose nothing. */
export const inFormatOf = (
  moment: Moment,
  model: Moment,
  timeZone: string | undefined,
  replaced: Moment | undefined,
): Moment => {
  if (!model.minutes || Boolean(moment.day) !== Boolean(model.day)) return moment
  // A day that is kept as its midnight is no instant, whatever follows it.
  const isDay = !moment.minutes && isMidnight(model)
  const moved = model.offset && !isDay && atOffset(moment, model.offset, timeZone, replaced)
  const { day, minutes, seconds, ...rest } = moved || moment
  const fraction = rest.fraction.replace(/0+$/, '').padEnd(model.fraction.length, '0')
  const needsSeconds = model.seconds || fraction || Number(seconds.slice(1))
  return {
    day,
    separator: model.separator,
    minutes: minutes || '00:00',
    seconds: needsSeconds ? seconds || ':00' : '',
    fraction,
    offset: rest.offset || model.offset,
  }
}

const DURATION =
  /^P(?=.*\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/

export const isDuration = (value: unknown): value is string =>
  typeof value === 'string' && DURATION.test(value)

export const isClock = (value: unknown): boolean =>
  typeof value === 'string' && /^\d+:\d\d(:\d\d)?$/.test(value)

/** `PT1H30M` as `01:30:00`. Months and years have no length in hours. */
export const durationAsClock = (duration: string): string | undefined => {
  const [years, months, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0] =
    DURATION.exec(duration)
      ?.slice(1)
      .map((digits) => Number(digits ?? 0)) ?? []
  if (years || months) return undefined
  const total = ((weeks * 7 + days) * 24 + hours) * 3600 + minutes * 60 + seconds
  return [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60]
    .map((n) => pad(n))
    .join(':')
}

/** The ISO duration of so many years, months, days, hours, minutes and seconds. */
export const durationOf = (amounts: readonly number[]): string => {
  const parts = amounts.map((amount, unit) => (amount ? `${amount}${'YMDHMS'[unit]}` : ''))
  const [days, time] = [parts.slice(0, 3).join(''), parts.slice(3).join('')]
  return days || time ? `P${days}${time && `T${time}`}` : 'PT0S'
}
