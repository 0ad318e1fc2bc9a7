// Between instants and what a clock shows. Nothing here reads the zone of the process.
import { clockAt } from '../../fields/date/parts.ts'

const HOUR = 3_600_000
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

const offsetAt = (instant: number, timeZone: string) => asUtc(clockAt(instant, timeZone)) - instant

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
