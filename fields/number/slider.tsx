import type { FieldFactory } from '../../form/definition/field.ts'
import { defineInternalKind } from '../../form/definition/internal-kind.ts'
import { Problem, problem } from '../../form/messages/translate.ts'
import { numberMessages } from './messages.ts'
import { type Bounds, bounded } from './number.ts'
import { writeNumber } from './read-number.ts'

export interface SliderOptions extends Bounds<number> {
  /** By default 1. The range is by default 0 to 100. */
  step?: number
  /** `false` leaves out the number that follows the thumb. */
  readout?: boolean
  vertical?: boolean
}

const rangeOf = ({ min = 0, max = 100, step = 1 }: SliderOptions) => ({ min, max, step })

const isOnStep = (value: number, options: SliderOptions) => {
  const { min, step } = rangeOf(options)
  const steps = (value - min) / step
  return Math.abs(steps - Math.round(steps)) < 1e-6
}

const FLOAT_DIGITS = 15

/** A range input moves 0.30000000000000004 to the step beside it, so that is what is drawn. */
const writeOnStep = (value: number, options: SliderOptions): string => {
  const { min, step } = rangeOf(options)
  const nearest = min + Math.round((value - min) / step) * step
  const isNoisy = /\.\d{7}/.test(`${value}`) && isOnStep(value, options)
  return `${isNoisy ? Number(nearest.toPrecision(FLOAT_DIGITS)) : value}`
}

const makeSlider = defineInternalKind<number, SliderOptions>({
  name: 'slider',
  messages: numberMessages,
  part: 'range',
  verify: (options) => {
    const { min, max, step } = rangeOf(options)
    if (!(min < max && step > 0)) throw new Error('it needs min < max and step > 0')
  },
  attrs: (options) => ({ type: 'range', ...rangeOf(options) }),
  read: (text, field) => {
    const { min, step } = rangeOf(field.options)
    const write = (amount: number) => writeNumber(amount, field.locale)
    // A range input sends a number in HTML's notation, whatever the locale.
    const sent = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(text)
    const value = bounded(sent ? +text : problem('number', { example: `${min}` }), field)
    if (value instanceof Problem || isOnStep(value, field.options)) return value
    return problem('step', { step: write(step), min: write(min) })
  },
  write: (value, { options }) => writeOnStep(value, options),
  blankText: (options) => `${rangeOf(options).min}`,
  show: ({ text, locale }) => writeNumber(text, locale),
  control: ({ attrs, text, options, locale, classes }) => {
    const { min, max } = rangeOf(options)
    const value = text || `${min}`
    // A range input would silently move a value that is off its scale.
    if (!(+value >= min && +value <= max && isOnStep(+value, options))) {
      return <input {...attrs} type="number" class={classes.input} />
    }
    // Screen readers get all three numbers from the input itself.
    return (
      <div data-hf-slider={options.vertical ? 'vertical' : 'horizontal'}>
        <span aria-hidden="true">{writeNumber(min, locale)}</span>
        <input {...attrs} value={value} required={false} />
        <span aria-hidden="true">{writeNumber(max, locale)}</span>
        {options.readout !== false && (
          <output id={`${attrs.id}-_readout`} lang={locale} aria-hidden="true">
            {writeNumber(value, locale)}
          </output>
        )}
      </div>
    )
  },
})

/**
 * A number picked from a range. A slider always has a position, at first `min`, and so is never
 * sent blank.
 *
 * @example
 * field.slider({ required: true, min: 0, max: 10, step: 0.5, default: 5 })
 */
export const slider = ((options: SliderOptions = {}) => {
  const range = rangeOf(options)
  // As a default, the first position lets an untouched row count as spare.
  return makeSlider({ default: range.min, ...options, ...range })
}) as FieldFactory<number, SliderOptions>
