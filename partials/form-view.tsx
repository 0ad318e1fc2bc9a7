import type { Child } from 'hono/jsx'
import type { Fields } from '../form/definition/field.ts'
import { optionLabel } from '../form/definition/options.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { memoize } from '../utils/memoize.ts'
import type { BoundForm } from './bound-form.ts'
import { numberOf } from './slots.ts'

const listFormat = memoize((locale) => new Intl.ListFormat(locale, { style: 'narrow' }))

const isEmptyRow = (row: FieldState) => (row.unbound ? row.initial == null : row.spare)

const answerOf = (field: FieldState): Child => {
  const { kind } = field.node
  if (kind.secret) return (field.unbound ? field.initial : field.text) ? '••••••••' : ''
  if (kind.show) return kind.show(field)
  if (kind.repeat || kind.parts) {
    const children = kind.repeat ? field.children.filter((row) => !isEmptyRow(row)) : field.children
    return children.length > 0 && <Answers fields={children} />
  }
  if (!kind.choices) return field.text
  return listFormat(field.run.locale).format(field.chosen.map(optionLabel))
}

/** A section has no answer of its own, and its fields follow it. */
const isAnswer = ({ shown, node: { kind, options } }: FieldState) =>
  shown && kind.frame !== 'none' && !kind.members && !options.writeOnly

export const Answers = ({
  fields,
  class: look,
}: {
  fields: readonly FieldState[]
  class?: string
}) => (
  <dl class={look}>
    {fields.filter(isAnswer).map((field) => (
      <div>
        <dt>{`${field.label} ${numberOf(field)}`.trim()}</dt>
        <dd>{answerOf(field) || field.run.say('unanswered')}</dd>
      </div>
    ))}
  </dl>
)

/**
 * The form's labels and values as a read-only list.
 *
 * @example
 * <FormView form={await loadForm(profile, c, { initial: member })} />
 */
export const FormView = <F extends Fields>({ form }: { form: BoundForm<F> }) => {
  const { root, renderer } = form['~context']
  return <Answers fields={root.children} class={renderer.classes.view} />
}
