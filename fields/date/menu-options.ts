// The options of second, minute, hour, day, month, weekday and year menus.

import type { OptionObject } from '../../form/definition/options.ts'
import { canonicalLocale } from '../../form/definition/settings.ts'
import { type OneOrMany, toArray } from '../../utils/collections.ts'
import { memoize } from '../../utils/memoize.ts'
import { formatter, monthName } from './calendar.ts'
import { type DateUnit, dateParts } from './parts.ts'

/** Values, or a distance from the date such as `'+1'`. */
export type DateSelection = OneOrMany<number> | `${'+' | '-'}${number}`

/** What date menus offer. */
export interface DateMenuOptions {
  /** The zone in which `'now'` and this year are reckoned. By default UTC. */
  timeZone?: string
  /** By default `long`. */
  monthNames?: 'long' | 'short' | 'numeric'
  minuteStep?: number
  secondStep?: number
  /** `'now'` is this year, whichever year is selected. */
  minYear?: number | 'now'
  maxYear?: number | 'now'
  /** In place of `minYear`: how many years come before the selected one. By default 5. */
  yearsBefore?: number
  /** In place of `maxYear`: how many years come after the selected one. By default 5. */
  yearsAfter?: number
  /** A year or a date, in place of this year, that the years lie around while none is selected. */
  around?: number | string
}

/** What one menu selects. */
export interface DateChoice {
  /** `'now'`, an ISO date or time or both, or digits from `YYYY` to `YYYYMMDDhhmmss`. */
  date?: string
  /** Beats `date`, or counts from it (from now, without one). */
  select?: DateSelection
}

const yearOf = (date: number | string, timeZone?: string) =>
  typeof date === 'number' ? date : dateParts(date, timeZone).year

export const verifyDateMenu = (options: DateMenuOptions & DateChoice): void => {
  const { minYear, maxYear, yearsBefore, yearsAfter, minuteStep = 1, secondStep = 1 } = options
  if ((minYear && yearsBefore !== undefined) || (maxYear && yearsAfter !== undefined)) {
    throw new Error('give minYear or yearsBefore, and maxYear or yearsAfter, but not both')
  }
  const [first, last] = [minYear, maxYear].map((year) => (year === 'now' ? undefined : year))
  if ((first ?? 1) < 1 || (first ?? 1) > (last ?? Infinity)) {
    throw new Error('it needs 1 <= minYear <= maxYear')
  }
  if (![first, last, yearsBefore, yearsAfter].every((years = 0) => Number.isInteger(years))) {
    throw new Error('years must be whole numbers')
  }
  if (![minuteStep, secondStep].every((step) => Number.isInteger(step) && step > 0)) {
    throw new Error('steps must be whole numbers from 1')
  }
  if (options.timeZone) dateParts('now', options.timeZone)
  if (options.date) dateParts(options.date)
  if (options.around !== undefined && !Number.isInteger(yearOf(options.around))) {
    throw new Error('around must be a year, or a date with one')
  }
}

const weekdayName = /* @__PURE__ */ formatter({ weekday: 'long' })

type Week = { firstDay: number }

const listOf = (key: string): readonly OptionObject<number>[] => {
  const [unit, locale, monthNames, first, last]: [DateUnit, string, string, number, number] =
    JSON.parse(key)
  const minimumIntegerDigits = first === 0 || unit === 'month' ? 2 : 1
  const digits = new Intl.NumberFormat(locale, { useGrouping: false, minimumIntegerDigits })
  const tag: Intl.Locale & { getWeekInfo?(): Week; weekInfo?: Week } = new Intl.Locale(locale)
  const { firstDay = 1 } = tag.getWeekInfo?.() ?? tag.weekInfo ?? {}
  return Object.freeze(
    Array.from({ length: last - first + 1 }, (_, at) => {
      const value = unit === 'weekday' ? ((firstDay + at - 1) % 7) + 1 : first + at
      // 2001 began on a Monday.
      if (unit === 'weekday')
        return { value, label: weekdayName(locale).format(Date.UTC(2001, 0, value)) }
      const named = unit === 'month' && (monthNames === 'long' || monthNames === 'short')
      return { value, label: named ? monthName(value, locale, monthNames) : digits.format(value) }
    }),
  )
}

/** Frozen and shared, so that the markup of each list is made only once. */
const sharedListOf = memoize(listOf)

/** A year that was sent can stretch a list, so a longer one is not kept. */
const LONGEST_SHARED = 200

const LAST = { month: 12, day: 31, weekday: 7, hour: 23, minute: 59, second: 59 }

const yearsAround = (selected: readonly number[], options: DateMenuOptions): [number, number] => {
  const { yearsBefore = 5, yearsAfter = 5, around = 'now', timeZone } = options
  const thisYear = () => dateParts('now', timeZone).year as number
  const [min, max] = [options.minYear, options.maxYear].map((year) =>
    year === 'now' ? thisYear() : year,
  )
  const years = (selected.length > 0 ? selected : [yearOf(around, timeZone) as number]).map(
    (year) => Math.min(Math.max(year, min ?? 1), max ?? Infinity),
  )
  return [
    min ?? Math.max(1, Math.min(...years) - yearsBefore),
    max ?? Math.max(...years) + yearsAfter,
  ]
}

export const stepOf = (unit: DateUnit, { minuteStep = 1, secondStep = 1 }: DateMenuOptions) =>
  unit === 'minute' ? minuteStep : unit === 'second' ? secondStep : 1

/** A menu's values before steps thin them out. Years lie around `selected`, else `around`. */
export const unitOptions = (
  unit: DateUnit,
  locale: string,
  options: DateMenuOptions,
  selected: readonly number[],
) => {
  const [first, last] =
    unit === 'year'
      ? yearsAround(selected, options)
      : [LAST[unit] === 23 || LAST[unit] === 59 ? 0 : 1, LAST[unit]]
  const key = JSON.stringify([unit, locale, options.monthNames ?? 'long', first, last])
  return last - first < LONGEST_SHARED ? sharedListOf(key) : listOf(key)
}

/** The values that `date` and `select` ask for. A time between two steps takes the earlier. */
export const selectionOf = (
  unit: DateUnit,
  options: DateMenuOptions & DateChoice,
): readonly number[] => {
  const { select, date = select && 'now', timeZone } = options
  if (select !== undefined && typeof select !== 'string') return toArray(select)
  const base = date ? dateParts(date as string, timeZone)[unit] : undefined
  if (base === undefined) return []
  const value = base + Number(select ?? 0)
  const step = stepOf(unit, options)
  return unit !== 'year' && value > LAST[unit] ? [] : [Math.floor(value / step) * step]
}

/**
 * The options of one date or time menu, with `default` on those that are selected. Values are
 * numbers: months from 1, and weekdays from 1 for Monday.
 *
 * @example
 * <Select name="month" options={dateOptions('month', { locale: 'de', date: 'now', select: '+1' })} />
 */
export const dateOptions = (
  unit: DateUnit,
  options: DateMenuOptions & DateChoice & { locale?: string } = {},
): OptionObject<number>[] => {
  verifyDateMenu(options)
  const selected = selectionOf(unit, options)
  return unitOptions(unit, canonicalLocale(options.locale ?? 'en'), options, selected)
    .filter(({ value }) => value % stepOf(unit, options) === 0)
    .map((option) => ({ ...option, ...(selected.includes(option.value) && { default: true }) }))
}
