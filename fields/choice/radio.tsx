import type { Child } from 'hono/jsx'
import type { InternalControl, InternalKind } from '../../form/definition/internal-kind.ts'
import {
  type Option,
  type OptionObject,
  optionKey,
  optionLabel,
} from '../../form/definition/options.ts'
import type { Attrs, Theme } from '../../form/definition/theme.ts'
import { toHtml } from '../../markup/draw.ts'
import { flatten, markup, mergeAttrs } from '../../markup/html.tsx'
import { drawWith, type Stencil, stencil } from '../../markup/stencil.ts'
import { choiceKind } from './choice.ts'

export interface ListOptions {
  /** Lays the options out in up to this many columns, where there is room. */
  columns?: 2 | 3 | 4 | 5 | 6
}

type Type = 'radio' | 'checkbox'
type Texts = Record<'id' | 'name' | 'value' | 'label', string>
type Html = { inside: string }

const choice =
  (type: Type, classes: Theme['classes'], attrs: Attrs) =>
  ({ id, name, value, label }: Texts, { inside }: { inside: Child }) => (
    <div class={classes.choice}>
      <input {...mergeAttrs({ class: classes[type] }, attrs, { type, id, name, value })} />
      <label class={classes.choiceLabel} for={id}>
        {label}
      </label>
      {inside}
    </div>
  )

const stencils = new WeakMap<Theme['classes'], Record<string, Stencil<Texts, Html>>>()

/** The radios or checkboxes for `options`, each with its label. */
export const choicesHtml = (
  type: Type,
  control: InternalControl,
  options: readonly Option[],
): string => {
  const { field, classes } = control
  const { id, name } = control.attrs
  const drawn = stencils.get(classes) ?? {}
  stencils.set(classes, drawn)
  const chosen = new Set(field.texts)
  const kept = new Set(field.chosen.map(optionKey))
  let html = ''
  let run = ''
  options.forEach((option, i) => {
    const { group, attrs, disabled: off } = option as Partial<OptionObject>
    const value = optionKey(option)
    // A disabled box sends nothing, so it is ticked only if the record keeps it anyway.
    const checked = (off ? kept : chosen).has(value)
    const state = { checked, disabled: Boolean(off || field.node.readOnly) }
    const texts = { id: `${id}-_${i}`, name, value, label: optionLabel(option) }
    const slots = { inside: toHtml(control.inside(value)) }
    run += field.run.budget.draw(() => {
      if (attrs)
        return flatten(drawWith(choice(type, classes, { ...attrs, ...state }), texts, slots))
      const variant = `${type}${state.checked}${state.disabled}`
      drawn[variant] ??= stencil(choice(type, classes, state), texts, slots) as Stencil<Texts, Html>
      return flatten(drawn[variant](texts, slots))
    })
    if (group && group === (options[i + 1] as OptionObject | undefined)?.group) return
    html += group
      ? toHtml(
          <fieldset data-hf-options>
            <legend>{group}</legend>
            {markup(run)}
          </fieldset>,
        )
      : run
    run = ''
  })
  return html
}

/** How a list of radios or checkboxes is drawn. */
export const list = (
  type: Type,
): Pick<
  InternalKind<unknown, ListOptions>,
  'part' | 'frame' | 'attrs' | 'control' | 'content'
> => ({
  part: 'choices',
  frame: 'fieldset',
  attrs: ({ columns }) => ({ 'data-hf-list': '', 'data-hf-columns': columns }),
  control: ({ attrs, children }) => (
    <div {...attrs} name={undefined}>
      {children}
    </div>
  ),
  content: (control) =>
    control.field.offered.length > 0 ? (
      markup(choicesHtml(type, control, control.field.offered))
    ) : (
      <span data-hf-none />
    ),
})

/**
 * Radio buttons.
 *
 * @example
 * field.radio({ required: true, options: ['Small', 'Large'] })
 */
export const radio = choiceKind<false, ListOptions>(false, { name: 'radio', ...list('radio') })

/**
 * Checkboxes from which several can be ticked. It gives an array.
 *
 * @example
 * field.checkboxes({ options: ['Basil', 'Olive', 'Onion'], columns: 3 })
 */
export const checkboxes = choiceKind<true, ListOptions>(true, {
  name: 'checkboxes',
  ...list('checkbox'),
})
