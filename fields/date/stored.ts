// Drivers and ORMs hand over instants, while date fields hold what a wall clock shows.

import { isoDate } from './calendar.ts'
import { clockAt } from './parts.ts'
import { instantIn, splitOffset, typedClock } from './zone.ts'

export interface StoredOptions {
  /**
   * The zone in which a stored `Date`, or text with an offset, is shown. A date with a time is also
   * typed in it, and its value has the zone's offset.
   */
  timeZone?: string
}

const MIDNIGHT = /[T ]00:00(:00(\.0+)?)?$/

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
  const [text, offset] = splitOffset(stored)
  // MySQL's stand-in for no date.
  if (text.startsWith('0000-00-00')) return ''
  const isDate = stored instanceof Date
  const instant = instantIn(stored)
  if (holds === 'day') {
    const day = isDate ? dayOf(stored) : MIDNIGHT.test(text) && text.replace(MIDNIGHT, '')
    if (day) return day
  }
  if (timeZone && !Number.isNaN(instant)) {
    // A field's own value is shown as it was typed, even at a time that the clocks skip.
    const typed = holds === 'both' && typedClock(stored, timeZone)
    if (typed) return typed.replace(/\.\d+$/, '')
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
