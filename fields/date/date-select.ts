import type { AnyField } from '../../form/definition/field.ts'
import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { orBlank } from '../../form/definition/parents.ts'
import { problem } from '../../form/messages/translate.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import { container } from '../group/group.tsx'
import { pad } from './calendar.ts'
import { inWords } from './date.tsx'
import { day, hour, minute, month, second, year } from './menu.ts'
import { type DateMenuOptions, stepOf, verifyDateMenu } from './menu-options.ts'
import { dateMessages } from './messages.ts'
import {
  type DateParts,
  type DateUnit,
  dateParts,
  inLocaleOrder,
  readDateParts,
  unitLabel,
} from './parts.ts'
import { wallClock } from './stored.ts'
import { splitOffset, withOffset } from './zone.ts'

export interface DateSelectOptions extends DateMenuOptions {
  /** What to ask for: `2024-02-26` (the default), `2024-02`, `13:05` or `2024-02-26T13:05`. */
  menus?: 'date' | 'month' | 'time' | 'dateTime'
  /** Adds a menu of seconds to a time. */
  seconds?: boolean
  /** The label of each menu's blank first option. By default a dash, to keep them narrow. */
  prompt?: string
}

const unitsOf = ({ menus = 'date', seconds }: DateSelectOptions): DateUnit[] => {
  const time: DateUnit[] = seconds ? ['hour', 'minute', 'second'] : ['hour', 'minute']
  if (menus === 'time') return time
  if (menus === 'month') return ['year', 'month']
  return ['year', 'month', 'day', ...(menus === 'date' ? [] : time)]
}

const HOLDS = { date: 'day', month: 'day', time: 'time', dateTime: 'both' } as const

const MENUS = { year, month, day, hour, minute, second }

const isoOf = ({ year, month = 0, day, hour, minute = 0, second }: DateParts) => {
  const date = year && `${pad(year, 4)}-${pad(month)}${day ? `-${pad(day)}` : ''}`
  const time = hour !== undefined && `${pad(hour)}:${pad(minute)}${second ? `:${pad(second)}` : ''}`
  return [date, time].filter(Boolean).join('T')
}

/**
 * A date, a time or both, chosen from menus in the locale's order. It gives one ISO string, and
 * its `default` may be `'now'`.
 *
 * @example
 * field.dateSelect({ label: 'Date of birth', minYear: 1900, maxYear: 'now' })
 */
export const dateSelect = defineInternalKind<string, DateSelectOptions>({
  name: 'dateSelect',
  messages: dateMessages,
  ...container,
  verify: verifyDateMenu,
  attrs: () => ({ 'data-hf-date-menus': '' }),
  order: (options, locale) => inLocaleOrder(unitsOf(options), locale),
  parts: (options) => {
    const { timeZone, monthNames, minuteStep, secondStep, prompt = '–' } = options
    const { minYear, maxYear, yearsBefore, yearsAfter, around } = options
    const shared = {
      timeZone,
      monthNames,
      minuteStep,
      secondStep,
      prompt,
      minYear,
      maxYear,
      yearsBefore,
      yearsAfter,
      around,
    }
    const parts: Record<string, AnyField> = {}
    for (const unit of unitsOf(options)) {
      // Blank parents are allowed, so the day can be chosen first: 29, February, then 2024.
      const dependsOn =
        unit === 'day'
          ? { month: orBlank(parts.month as AnyField), year: orBlank(parts.year as AnyField) }
          : undefined
      const label = (locale: string) => unitLabel(unit, locale)
      parts[unit] = MENUS[unit as keyof typeof MENUS]({
        ...shared,
        label,
        dependsOn,
        live: false,
      })
    }
    return parts
  },
  split: (value, field) => {
    const { options } = field
    const stored = wallClock(value, field, HOLDS[options.menus ?? 'date'])
    // A bad default is the author's mistake, whereas a column may hold anything, such as 'infinity'.
    const isAuthors = value === 'now' || (stored !== '' && field.initial == null)
    const parts = isAuthors ? dateParts(stored, options.timeZone) : (readDateParts(stored) ?? {})
    for (const unit of ['minute', 'second'] as const) {
      const amount = parts[unit] ?? (parts.hour === undefined ? undefined : 0)
      parts[unit] = amount && value === 'now' ? amount - (amount % stepOf(unit, options)) : amount
    }
    return parts
  },
  join: (parts, field) => {
    const { startValue, initial, input, options, node } = field
    const chosen = Object.entries(parts).filter(([, value]) => value !== null)
    if (chosen.length === 0 && !input?.entries.some(Boolean)) return null
    if (chosen.length < Object.keys(parts).length) return problem('incomplete')
    // Stored seconds that have no menu are kept until another menu changes.
    const stored = initial ? (startValue as DateParts | undefined) : undefined
    const untouched = chosen.every(([unit, value]) => stored?.[unit as DateUnit] === value)
    const iso = isoOf({ second: untouched ? stored?.second : 0, ...parts })
    // A read-only default is saved as its author gave it, as in any other field.
    const isAsGiven = node.readOnly && initial == null
    const timeZone = options.menus === 'dateTime' && !isAsGiven && options.timeZone
    return timeZone ? withOffset(iso, timeZone, storedValue(field)) : iso
  },
  show: ({ decoded, value, run }) =>
    inWords(decoded ? splitOffset(decoded)[0] : `${value ?? ''}`, run.locale),
})
