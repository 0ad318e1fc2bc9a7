import type { FieldFactory } from '../../form/definition/field.ts'
import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import type { FieldContext } from '../../form/definition/kind.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { storedValue } from '../../form/resolver/initialise.ts'
import { type InputOptions, inputAttrs } from '../text/text.tsx'
import { numberMessages } from './messages.ts'
import { readNumber, writeNumber } from './read-number.ts'
import { isStoredWithMoreDigits } from './stored.ts'

export interface Bounds<Value> {
  min?: Value
  max?: Value
}

export interface IntegerOptions extends InputOptions, Bounds<number> {
  /** Writes stored values with thousands separators. They are read either way. */
  grouping?: boolean
}

export interface DecimalOptions extends IntegerOptions {
  /** The most decimal places. More are refused, never rounded. */
  precision?: number
}

export const verifyBounds = ({ min = -Infinity, max = Infinity }: Bounds<number | string>) => {
  if (!(+min <= +max)) throw new Error('it needs min <= max')
}

/** The reading, or the bound that it breaks. `scale` makes amounts comparable. */
export const bounded = <Value extends number | string>(
  value: Value | Problem,
  { options: { min, max }, locale }: FieldContext<Bounds<number | string>>,
  scale: (amount: number | string) => number | bigint = Number,
): Value | Problem => {
  if (value instanceof Problem) return value
  const write = (bound: number | string) => writeNumber(bound, locale)
  if (min !== undefined && scale(value) < scale(min)) return problem('min', { min: write(min) })
  if (max !== undefined && scale(value) > scale(max)) return problem('max', { max: write(max) })
  return value
}

export const numberAttrs = (
  options: InputOptions & Bounds<number | string>,
  precision?: number,
) => ({
  type: 'text',
  // The number pads of phones have no minus key.
  inputmode: Number(options.min) < 0 ? 'text' : precision === 0 ? 'numeric' : 'decimal',
  ...inputAttrs(options),
})

const numberKind = (name: string, defaults?: { precision: 0 }) =>
  defineInternalKind<number, DecimalOptions>(
    {
      name,
      messages: numberMessages,
      cacheable: true,
      verify: verifyBounds,
      attrs: (options) => numberAttrs(options, options.precision),
      read: (text, field) => {
        const number = readNumber(text, field.locale, field.options.precision)
        return isStoredWithMoreDigits(number, field)
          ? Number(storedValue(field))
          : bounded(number, field)
      },
      write: (value, { locale, options: { precision, grouping } }) =>
        writeNumber(value, locale, { places: precision, grouping }),
    },
    defaults,
  )

/**
 * A whole number, read as the locale writes it.
 *
 * @example
 * field.integer({ required: true, min: 1, max: 99 })
 */
export const integer: FieldFactory<number, IntegerOptions> = numberKind('integer', { precision: 0 })

/**
 * A number that may have a fraction, read as the locale writes it.
 *
 * @example
 * field.decimal({ label: 'Weight in kg', min: 0, precision: 3 })
 */
export const decimal = numberKind('decimal')
