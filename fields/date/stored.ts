// Drivers and ORMs hand over instants, while date fields hold what a wall clock shows.

import { isoDate } from './calendar.ts'
import { clockAt } from './parts.ts'

export interface StoredOptions {
  /** The zone in which a stored `Date`, or text with an offset, is shown. */
  timeZone?: string
}

const ZONED = /^(.*\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[-+]\d\d(?::?\d\d)?)$/
const MIDNIGHT = /[T ]00:00(:00(\.0+)?)?$/

/** In the one notation that every engine reads. A zone can move the end of 9999 into a longer year. */
const instantOf = (clock: string, offset: string): number => {
  const [hours, minutes = '00'] = offset.match(/\d\d/g) ?? []
  const zone = hours ? `${offset[0]}${hours}:${minutes}` : 'Z'
  return Date.parse(clock.replace(' ', 'T').replace(/^\d{5}-/, '+0$&') + zone)
}

/** Prisma gives a day as midnight in UTC, and pg and mysql2 as midnight on the server. */
const dayOf = (date: Date): string | undefined => {
  if (+date % 86_400_000 === 0) return date.toISOString().slice(0, 10)
  const isMidnight = +date === new Date(date).setHours(0, 0, 0, 0)
  return isMidnight ? isoDate(date.getFullYear(), date.getMonth() + 1, date.getDate()) : undefined
}

/**
 * A stored value as ISO text with no zone. Where that would take a guess at the zone it throws,
 * because a wrong guess would move the value on every save.
 */
export const wallClock = (
  stored: unknown,
  { name, options: { timeZone } }: { name: string; options: StoredOptions },
  holds: 'day' | 'time' | 'both',
): string => {
  const [, text = `${stored}`, offset] = ZONED.exec(`${stored}`) ?? []
  // MySQL's stand-in for no date.
  if (text.startsWith('0000-00-00')) return ''
  const isDate = stored instanceof Date
  const instant = isDate ? +stored : offset ? instantOf(text, offset) : Number.NaN
  if (holds === 'day') {
    const day = isDate ? dayOf(stored) : MIDNIGHT.test(text) && text.replace(MIDNIGHT, '')
    if (day) return day
  }
  if (timeZone && !Number.isNaN(instant)) {
    const [day = '', time = ''] = clockAt(instant, timeZone).split('T')
    return { day, time, both: `${day}T${time}` }[holds]
  }
  if (isDate || (offset && holds === 'day')) {
    throw new Error(
      `The stored value of "${name}" is an instant. Give it as ISO text with no zone, or give the field a timeZone`,
    )
  }
  return text
}
