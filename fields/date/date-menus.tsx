import { canonicalLocale } from '../../form/definition/settings.ts'
import { Select } from '../../markup/options.tsx'
import { type DateMenuOptions, type DateSelection, dateOptions } from './menu-options.ts'
import { type DateUnit, inLocaleOrder, unitLabel } from './parts.ts'

export interface DateMenusProps extends DateMenuOptions {
  /** The menus are named `name.day`, `name.month` and so on. */
  name: string
  /** By default day, month and year. They are drawn in the locale's order. */
  units?: readonly DateUnit[]
  locale?: string
  /** `'now'`, an ISO date or time or both, or digits from `YYYY` to `YYYYMMDDhhmmss`. */
  date?: string
  /** For single menus: a value, a distance from `date`, or a list, which allows several. */
  select?: { readonly [Unit in DateUnit]?: DateSelection }
  /** The label of a blank first option. A menu with nothing selected has one in any case. */
  prompt?: string
  /** The class of each menu. */
  class?: string
}

/**
 * Date and time menus that belong to no form definition.
 *
 * @example
 * <DateMenus name="until" locale="de" date="now" select={{ year: '+1' }} />
 */
export const DateMenus = ({
  name,
  units = ['day', 'month', 'year'],
  locale = 'en',
  select,
  prompt,
  class: className,
  ...rest
}: DateMenusProps) => (
  <span data-hf-date-menus>
    {inLocaleOrder(units, canonicalLocale(locale)).map((unit) => {
      const options = dateOptions(unit, { ...rest, locale, select: select?.[unit] })
      const multiple = Array.isArray(select?.[unit])
      const label = unitLabel(unit, canonicalLocale(locale))
      // Without a blank option, a browser would select the first.
      const blank = multiple || options.some((option) => option.default) ? undefined : label
      return (
        <Select
          name={`${name}.${unit}`}
          class={className}
          aria-label={label}
          multiple={multiple}
          prompt={prompt ?? blank}
          options={options}
        />
      )
    })}
  </span>
)
