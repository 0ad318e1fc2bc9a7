// Between instants and what a clock shows. Nothing here reads the zone of the process.
import { clockAt } from './parts.ts'

const MINUTE = 60_000
const HOUR = 60 * MINUTE
const DAY = 24 * HOUR

/** `2024-02-26T13:05:09`, as if the clock stood in UTC. */
export const asUtc = (clock: string): number =>
  // A zone can move the last day of 9999 into a year that needs six digits and a sign.
  Date.parse(`${clock.replace(/^\d{5}-/, '+0$&')}Z`)

export const utcClock = (instant: number): string =>
  new Date(instant).toISOString().slice(0, -'.000Z'.length).replace(/^\+0/, '')

/** The milliseconds of `Z`, `+02`, `+0530` or `-03:30`. */
export const readOffset = (offset: string): number => {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g)?.map(Number) ?? []
  return (offset.includes('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds)
}

export const writeOffset = (offset: number): string =>
  (offset < 0 ? '-' : '+') + utcClock(Math.abs(offset)).slice('1970-01-01T'.length, -':00'.length)

const ZONED = /^(.*\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|UTC|[-+](?:[01]\d|2[0-3])(?::?[0-5]\d)?)$/

/** A value's text before its offset, and the offset if it has one. */
export const splitOffset = (value: unknown): [clock: string, offset: string | undefined] => {
  const [, clock = `${value}`, offset] = ZONED.exec(`${value}`) ?? []
  return [clock, offset]
}

/** The instant of a `Date` or of ISO text with an offset, and else NaN. */
export const instantIn = (value: unknown): number => {
  if (value instanceof Date) return +value
  const [clock, offset] = splitOffset(value)
  return offset ? asUtc(clock.replace(' ', 'T')) - readOffset(offset) : Number.NaN
}

const offsetAt = (instant: number, timeZone: string) =>
  asUtc(clockAt(instant, timeZone)) - Math.floor(instant / 1000) * 1000

/**
 * When a clock in the zone shows this. A time that the clocks skip is moved on by the gap. Of one
 * that they show twice it is the first, unless the value that it replaces was in the second hour.
 */
export const instantAt = (clock: string, timeZone: string, replaced = Number.NaN): number => {
  const shown = asUtc(clock)
  if (Number.isNaN(shown)) return shown
  const early = shown - offsetAt(shown - DAY, timeZone)
  const late = shown - offsetAt(shown + DAY, timeZone)
  const shows = (instant: number) => instant + offsetAt(instant, timeZone) === shown
  if (!shows(late)) return early
  const followsReplaced =
    Math.abs(replaced - late) < HOUR && offsetAt(replaced, timeZone) === shown - late
  return followsReplaced || !shows(early) ? late : early
}

/** A typed clock with the offset that makes it the instant of `instantAt`: `2024-07-01T12:30+02:00`. */
export const withOffset = (clock: string, timeZone: string, replaced?: unknown): string => {
  const offset = asUtc(clock) - instantAt(clock, timeZone, instantIn(replaced))
  // Before standard time an offset had seconds, which `Date` cannot read.
  return Number.isNaN(offset) ? clock : clock + writeOffset(Math.round(offset / MINUTE) * MINUTE)
}

/** The clock that was typed, if this is a value that a field in the zone could have given. */
export const typedClock = (value: unknown, timeZone: string): string | undefined => {
  const [clock, offset] = splitOffset(value)
  const isAsRead = offset && /^[\d-]+T\d\d:\d\d(?!:00$)/.test(clock)
  return isAsRead && withOffset(clock, timeZone, value) === value ? clock : undefined
}
