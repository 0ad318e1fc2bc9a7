import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { withContainers } from '../../form/definition/plan.ts'
import { perRequest } from '../../form/definition/settings.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { decodeChoice } from '../../form/resolver/choices.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { loadList } from '../../form/resolver/lists.ts'
import { menu, type SelectOptions } from '../choice/select.tsx'
import { daysInMonth } from './calendar.ts'
import {
  type DateChoice,
  type DateMenuOptions,
  selectionOf,
  stepOf,
  unitOptions,
  verifyDateMenu,
} from './menu-options.ts'
import { dateMessages } from './messages.ts'
import type { DateParts, DateUnit } from './parts.ts'

/** Later requests do not know what a prefill gave, so they go by what the menu sends back. */
const filledValue = ({ node, text, unbound }: FieldState): string | undefined => {
  const isFilled = !unbound && withContainers(node).some(({ options }) => options.prefill)
  return isFilled && /^\d{1,4}$/.test(text) ? text : undefined
}

const dateMenu = (unit: DateUnit) =>
  defineInternalKind<number, SelectOptions & DateMenuOptions & DateChoice, null, true>({
    name: unit,
    messages: dateMessages,
    ...menu,
    cacheable: true,
    verify: (options) => {
      verifyDateMenu(options)
      if (Array.isArray(options.select)) {
        throw new Error('it holds one value. For several, give dateOptions() to field.multiSelect')
      }
    },
    choices: {
      offer: async (field) => {
        const { options, run, parents, c } = field
        const startValue = filledValue(field) ?? field.startValue
        const [selected] = selectionOf(unit, options)
        // A submit has no default of its own, but must be offered what the first render was.
        const kept = Number(startValue ?? (await perRequest(options.default, c)) ?? selected)
        const { month, year } = parents as DateParts
        const last = unit === 'day' && month ? daysInMonth(month, year ?? undefined) : Infinity
        const step = stepOf(unit, options)
        return loadList(field, [field.node, kept, last, Number(startValue), selected], () => {
          const all = unitOptions(unit, run.locale, options, kept ? [kept] : [])
          if (step === 1 && last > 30 && selected === undefined) return all
          // A stored value between two steps stays on offer, so that saving untouched keeps it.
          return all
            .filter(
              ({ value }) => value <= last && (value % step === 0 || value === Number(startValue)),
            )
            .map((option) => ({ ...option, default: option.value === selected }))
        })
      },
    },
    decode: async (field) => {
      const value = await decodeChoice(field)
      const pastTheEnd =
        unit === 'day' && value instanceof Problem && /^(29|3[01])$/.test(field.text)
      return pastTheEnd ? problem('realDate') : (value as number | Problem | null)
    },
  })

/**
 * A menu of the seconds 0 to 59, thinned out by `secondStep`.
 *
 * @example
 * field.second({ secondStep: 15 })
 */
export const second = dateMenu('second')

/**
 * A menu of the minutes 0 to 59, thinned out by `minuteStep`.
 *
 * @example
 * field.minute({ minuteStep: 5 })
 */
export const minute = dateMenu('minute')

/**
 * A menu of the hours 0 to 23.
 *
 * @example
 * field.hour({ default: 9 })
 */
export const hour = dateMenu('hour')

/**
 * A menu of the days 1 to 31. Given parents named `month` and `year`, it ends with the month.
 *
 * @example
 * field.day({ dependsOn: { month } })
 */
export const day = dateMenu('day')

/**
 * A menu of the months 1 to 12, named in the request's language.
 *
 * @example
 * field.month({ monthNames: 'short' })
 */
export const month = dateMenu('month')

/**
 * A menu of weekdays, from the locale's first. Monday gives 1 and Sunday 7.
 *
 * @example
 * field.weekday({ label: 'Delivery day' })
 */
export const weekday = dateMenu('weekday')

/**
 * A menu of years: by default five each way from the stored year, else from this one.
 *
 * @example
 * field.year({ minYear: 1900, maxYear: 'now' })
 */
export const year = dateMenu('year')
