// A driver gives a time as a `Date`, which has no zone. The list and its export must show the clock
// that the form shows, or an import would move every time by the difference.
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { clockAt } from '../fields/date/parts.ts'
import { wallClock } from '../fields/date/stored.ts'
import type { Node } from '../form/definition/plan.ts'
import type { Values } from '../utils/same.ts'
import { type AnyRow, keyOf } from '../widgets/row-sources/source.ts'
import type { ResourceOptions } from './options.ts'

/** The clock of a field that is stored under `name`. */
export const clockOf = ({ record, grid }: ResourceOptions, field: Node, name: string) => {
  const { timeZone } = field.options as { timeZone?: string }
  const serverZone = new Intl.DateTimeFormat().resolvedOptions().timeZone
  let zones = [...new Set([timeZone ?? 'UTC', 'UTC', serverZone])]
  let hasFitted = false

  const inForm = async (row: AnyRow, c: Context) => {
    try {
      const values = (await record.at(keyOf(grid['~plan'].rows, row)).load(c)) as Values
      const stored = values[name]
      if (stored == null) return undefined
      if (stored instanceof Date) return clockAt(stored.getTime(), timeZone ?? serverZone)
      const clock = wallClock(stored, { name: field.key, options: { timeZone } }, 'both')
      return /^\d{4}-\d\d-\d\d.\d\d:\d\d(:\d\d)?/.exec(clock)?.[0].replace(' ', 'T')
    } catch (error) {
      if (error instanceof HTTPException && error.status === 404) return undefined
      throw error
    }
  }

  const learnFrom = async (date: Date, row: AnyRow, c: Context) => {
    const clocks = zones.map((zone) => clockAt(date.getTime(), zone))
    if (hasFitted && new Set(clocks).size === 1) return clocks[0]
    const clock = await inForm(row, c)
    if (clock === undefined) return undefined
    const fitting = zones.filter((_, at) => clocks[at]?.startsWith(clock))
    if (fitting.length > 0) zones = fitting
    hasFitted ||= fitting.length > 0
    return clock.padEnd('2004-02-26T13:05:09'.length, ':00')
  }

  // A page draws its rows at once. They take turns, so that each gains from the one before.
  const turns = new WeakMap<Context, Promise<unknown>>()

  // Only the record can tell an instant from a wall clock, so a row is loaded when it could be either.
  return async (date: Date, row: AnyRow, c: Context) => {
    const turn = (turns.get(c) ?? Promise.resolve()).then(() => learnFrom(date, row, c))
    turns.set(c, turn)
    return turn
  }
}
