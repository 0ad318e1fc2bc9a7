import { values } from '../../form/english/values.ts'
import type { FieldFactory } from '../../form/field.ts'
import { defineKind } from '../../form/kind.ts'
import { Problem, problem } from '../../form/messages.ts'
import { readNumber, writeNumber } from '../../form/readers/number.ts'
import type { FieldState } from '../../form/state.ts'
import { type InputOptions, inputAttrs } from './text.tsx'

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
  { options: { min, max }, run }: FieldState<Bounds<number | string>>,
  scale: (amount: number | string) => number | bigint = Number,
): Value | Problem => {
  if (value instanceof Problem) return value
  const write = (bound: number | string) => writeNumber(bound, run.locale)
  if (min !== undefined && scale(value) < scale(min)) return problem('min', { min: write(min) })
  if (max !== undefined && scale(value) > scale(max)) return problem('max', { max: write(max) })
  return value
}

/** A JavaScript number given to `validate` may have turned into text with an exponent. */
export const numberText = (text: string, { input }: FieldState) =>
  input?.number ? writeNumber(+text, 'en') : text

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
  defineKind<number, DecimalOptions>(
    {
      name,
      messages: values,
      cacheable: true,
      verify: verifyBounds,
      attrs: (options) => numberAttrs(options, options.precision),
      read: (text, field) =>
        bounded(readNumber(numberText(text, field), field.locale, field.options.precision), field),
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
