// A count of characters stands in for `maxlength`, with which browsers cut pasted text unseen.
import type { Child } from 'hono/jsx'
import type { InternalControl } from '../../form/definition/internal-kind.ts'
import type { Attrs } from '../../form/definition/theme.ts'
import type { Say } from '../../form/messages/translate.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { idList } from '../../markup/html.tsx'
import { memoize } from '../../utils/memoize.ts'

/** Between them these take every plural form that any language has for whole numbers. */
const SAMPLES = [1, 2, 3, 5, 6, 7, 11, 20, 100, 0, 1_000_000]

/** The first sample of each plural form in a language. */
const samplesIn = memoize((locale) => {
  const rules = new Intl.PluralRules(locale)
  const samples = new Map<string, number>()
  for (const sample of SAMPLES) {
    const form = rules.select(sample)
    // A language with one form may be shown English, whose plural is the safer.
    const isUnsafe = form === 'other' && sample === 1
    if (!isUnsafe && !samples.has(form)) samples.set(form, sample)
  }
  return samples
})

/** The script's words for all the counts of a form: each plural form, with `{count}` left in it. */
export const countWords = (say: Say, locale: string): Attrs => {
  const attrs: Record<string, string> = { 'data-hf-locale': locale }
  for (const [form, sample] of samplesIn(locale)) {
    // As text it still picks the form, and is inserted just as it is.
    const count = `000${sample}`
    attrs[`data-hf-left-${form}`] = say('charactersLeft', { count }).replace(count, '{count}')
    attrs[`data-hf-over-${form}`] = say('charactersOver', { count }).replace(count, '{count}')
  }
  return attrs
}

/** The count of a text that is too long is drawn afresh. Any other can be reused. */
export const isCountFixed = (field: FieldState): boolean =>
  !field.problems.some(({ code }) => code === 'maxLength' || code === 'length')

type Counted = InternalControl<{ maxLength?: number }>

/** The lower of the option and the schema's limit, unless the author has set the attribute itself. */
const limitOf = ({ attrs, options }: Counted): number =>
  options.attrs?.maxlength !== undefined || options.attrs?.maxLength !== undefined
    ? Infinity
    : Math.min(options.maxLength ?? Infinity, Number(attrs.maxlength ?? Infinity))

/** Draws a control through `draw`, with a count after it if its length is limited. */
export const withCount = (control: Counted, draw: (attrs: Attrs) => Child): Child => {
  const { attrs, options, say, classes } = control
  const limit = limitOf(control)
  if (limit === Infinity || attrs.readonly || attrs.disabled) return draw(attrs)
  const id = `${attrs.id}-_count`
  const field: FieldState | undefined = control.field
  const keepsSpaces = options.trim === false || attrs.type === 'password'
  const over = field ? (keepsSpaces ? control.text : control.text.trim()).length - limit : 0
  // One line is seldom filled, so its count stays out of sight until the limit is near.
  const isAlwaysShown = attrs.rows !== undefined
  const describedBy = idList(attrs['aria-describedby'], id)
  return (
    <>
      {draw({ ...attrs, maxlength: undefined, 'aria-describedby': describedBy })}
      <div
        id={id}
        class={classes.hint}
        data-hf-count={limit}
        data-hf-over={over > 0 ? '' : undefined}
        data-hf-spaces={keepsSpaces ? '' : undefined}
        data-hf-resting={isAlwaysShown ? say('charactersAllowed', { count: limit }) : undefined}
      >
        {over > 0
          ? say('charactersOver', { count: over })
          : isAlwaysShown && say('charactersAllowed', { count: limit })}
      </div>
    </>
  )
}
