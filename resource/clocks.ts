// A driver gives a time as a `Date`, which has no zone. The list and its export must show the clock
// that the form shows, or an import would move every time by the difference.
import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { clockAt } from '../fields/date/parts.ts'
import { wallClock } from '../fields/date/stored.ts'
import { holdsDateAndTime } from '../files/import/notation.ts'
import type { Node } from '../form/definition/plan.ts'
import type { Values } from '../form/edits/same.ts'
import { type AnyColumns, toColumn } from '../widgets/row-sources/columns.ts'
import { type AnyRow, keyOf } from '../widgets/row-sources/source.ts'
import type { ResourceOptions } from './options.ts'

const storedName = ({ key, options }: Node) => options.storeAs || key

const clockOf = ({ record, grid }: ResourceOptions, field: Node) => {
  const { timeZone } = field.options as { timeZone?: string }
  const serverZone = new Intl.DateTimeFormat().resolvedOptions().timeZone
  let zones = [...new Set([timeZone ?? 'UTC', 'UTC', serverZone])]
  let isSettled = false

  const inForm = async (row: AnyRow, c: Context) => {
    try {
      const values = (await record.at(keyOf(grid['~plan'].rows, row)).load(c)) as Values
      const stored = values[storedName(field)]
      if (stored == null || (stored instanceof Date && !timeZone)) return undefined
      const clock = wallClock(stored, { name: field.key, options: { timeZone } }, 'both')
      return /^\d{4}-\d\d-\d\d.\d\d:\d\d(:\d\d)?/.exec(clock)?.[0].replace(' ', 'T')
    } catch (error) {
      if (error instanceof HTTPException && error.status === 404) return undefined
      throw error
    }
  }

  // Only the record can tell an instant from a wall clock, so rows are loaded until one zone is left.
  return async (date: Date, row: AnyRow, c: Context) => {
    if (isSettled) return clockAt(date.getTime(), zones[0] as string)
    const clock = await inForm(row, c)
    if (clock === undefined) return undefined
    const fitting = zones.filter((zone) => clockAt(date.getTime(), zone).startsWith(clock))
    if (fitting.length > 0) zones = fitting
    isSettled ||= fitting.length === 1
    return clock.padEnd('2004-02-26T13:05:09'.length, ':00')
  }
}

/** The grid's columns, with those that stand for a date and time of the form on that field's clock. */
export const withFormClocks = (options: ResourceOptions): AnyColumns => {
  const { form, grid } = options
  const fields = [...form['~root'].parts.values()].filter(holdsDateAndTime)
  return Object.fromEntries(
    Object.entries(grid['~plan'].columns).map(([name, definition]) => {
      const column = toColumn(definition)
      const field =
        fields.find((node) => storedName(node) === name) ??
        fields.find((node) => (node.options.label ?? node.defaultLabel) === column.label)
      return [name, field ? { ...column, '~clock': clockOf(options, field) } : definition]
    }),
  )
}
