import { decodeChoice } from '../../form/choice.ts'
import { defineKind, type Kind } from '../../form/kind.ts'
import type { Problem } from '../../form/messages.ts'
import { writeNumber } from '../../form/readers/number.ts'
import { menu, type SelectOptions } from './select.tsx'

export interface IntegerSelectOptions extends SelectOptions {
  min: number
  max: number
  step?: number
  /** The label of each number. */
  format?: (value: number, locale: string) => string
}

/** A menu whose kind offers numbers. */
export const numberMenu = {
  ...menu,
  cacheable: true,
  decode: (field) => decodeChoice(field, false) as number | Problem | null,
} satisfies Partial<Kind<number, SelectOptions>>

/**
 * A menu of the whole numbers from `min` to `max`.
 *
 * @example
 * field.integerSelect({ min: 1, max: 5, format: (stars) => '★'.repeat(stars) })
 */
export const integerSelect = defineKind<number, IntegerSelectOptions>({
  name: 'integerSelect',
  ...numberMenu,
  verify: ({ min, max, step = 1 }) => {
    if (!([min, max, step].every(Number.isInteger) && min <= max && step > 0)) {
      throw new Error('it needs whole numbers with min <= max and step > 0')
    }
  },
  offer: ({ locale, options: { min, max, step = 1, format = writeNumber } }) =>
    Array.from({ length: (max - min) / step + 1 }, (_, at) => {
      const value = min + at * step
      return { value, label: format(value, locale) }
    }),
})
