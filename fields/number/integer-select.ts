import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { loadList } from '../../form/resolver/lists.ts'
import { menu, type SelectOptions } from '../choice/select.tsx'
import { writeNumber } from './read-number.ts'

export interface IntegerSelectOptions extends SelectOptions {
  min: number
  max: number
  step?: number
  /** The label of each number. */
  format?: (value: number, locale: string) => string
}

/**
 * A menu of the whole numbers from `min` to `max`.
 *
 * @example
 * field.integerSelect({ min: 1, max: 5, format: (stars) => '★'.repeat(stars) })
 */
export const integerSelect = defineInternalKind<number, IntegerSelectOptions, null, true>({
  name: 'integerSelect',
  ...menu,
  cacheable: true,
  verify: ({ min, max, step = 1 }) => {
    if (!([min, max, step].every(Number.isInteger) && min <= max && step > 0)) {
      throw new Error('it needs whole numbers with min <= max and step > 0')
    }
  },
  choices: {
    offer: (field) => {
      const { min, max, step = 1, format = writeNumber } = field.options
      return loadList(field, [field.node], () =>
        Array.from({ length: (max - min) / step + 1 }, (_, at) => {
          const value = min + at * step
          return { value, label: format(value, field.run.locale) }
        }),
      )
    },
  },
})
