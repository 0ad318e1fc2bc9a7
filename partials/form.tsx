import type { Child } from 'hono/jsx'
import type { Names } from '../form/definition/data.ts'
import type { Fields } from '../form/definition/field.ts'
import type { Attrs } from '../form/definition/theme.ts'
import { drawn, toHtml } from '../markup/draw.ts'
import { element } from '../markup/html.tsx'
import { revealOrigin } from '../markup/reveal-origin.ts'
import { drawWith } from '../markup/stencil.ts'
import { type BoundForm, fieldNamed } from './bound-form.ts'
import type { RenderContext } from './context.ts'
import { statesOf } from './control.tsx'
import { mark } from './dry-run.ts'
import { fieldHtml, fieldsHtml, looseBatchHtml } from './field.tsx'
import { type Body, formElement } from './form-element.tsx'
import { InsideForm } from './inside-form.ts'
import { takeInnerForms, withMovedForms } from './own-form.tsx'
import { ownerHtml } from './owner.ts'
import { drawnByHand, drawnField, pageStateHtml, unsavedHtml } from './page-state.tsx'
import { drawOnce } from './renderer.ts'
import { summaryHtml } from './summary.tsx'

interface Layout {
  /** Your own layout of `<Field>`s and buttons, in place of all fields and the form's buttons. */
  children?: Child
  /** Attributes for the `<form>` element. */
  attrs?: Attrs | undefined
  /** `false` draws no `<form>` element, for fields that go inside one of your own. */
  tag?: boolean | undefined
}

export interface FormProps<F extends Fields> extends Layout {
  form: BoundForm<F>
}

const bodyOf = (context: RenderContext, children: Child, labels: Child[]): [Body, string] => {
  const { root, layout } = context
  if (children !== undefined) {
    const inside = <InsideForm.Provider value={root}>{element(children)}</InsideForm.Provider>
    return ['own', toHtml(inside) + drawnByHand(context)]
  }
  return layout ? ['step', toHtml(layout(labels))] : ['fields', fieldsHtml(context, root.children)]
}

const formHtml = <F extends Fields>(
  form: BoundForm<F>,
  { children, attrs, tag = true }: Layout,
): string => {
  const context = form['~context']
  const { renderer, root, id, token, action, url } = context
  const { title, intro, caption, tokens, labels } = form['~words']
  const [body, fields] = bodyOf(context, children, labels)
  const html: Record<string, string> = {
    summary: summaryHtml(context),
    state:
      pageStateHtml(context, body !== 'own') +
      unsavedHtml(context) +
      toHtml(context.hiddenInputs) +
      toHtml(revealOrigin(root.c)),
    fields,
    title: toHtml(title),
    intro: toHtml(intro),
    caption: toHtml(caption),
    tokens: toHtml(tokens),
  }
  html.owner = context.owner ? ownerHtml(context.owner(), html.state + fields) : ''
  context.checkSize?.(html.state + fields)
  for (const [i, label] of labels.entries()) html[`button${i}`] = toHtml(label)
  const draw = formElement(renderer, { body, attrs, tag })
  const texts = { id, token, action, url }
  return attrs
    ? drawWith(draw, texts, html)
    : drawOnce(renderer, root.node, `form ${body}${statesOf({ tag })}`, draw, texts, html)
}

/**
 * Draws a form: its error summary, fields and buttons.
 *
 * @example
 * <Form form={form} />
 *
 * <Form form={form}>
 *   <Field form={form} name="email" />
 *   <button type="submit">Subscribe</button>
 * </Form>
 */
export const Form = <F extends Fields>({ form, children, attrs, tag }: FormProps<F>) => {
  if (!form['~context'])
    throw new Error('<Form> needs the form that `page` gets, or `await loadForm(…)`')
  const { root, id, dryRun } = form['~context']
  // In an author's layout, a field is there only if its own `<Field>` is.
  if (dryRun)
    return drawn(() =>
      children === undefined ? mark(dryRun, '') : mark(dryRun) + toHtml(children),
    )
  const moved = tag === false ? [] : takeInnerForms(root, id)
  return withMovedForms(
    drawn(() => root.run.budget.draw(() => formHtml(form, { children, attrs, tag }))),
    moved,
  )
}

export interface FieldProps<F extends Fields> {
  form: BoundForm<F>
  name: NoInfer<Names<F>>
  /** A control of your own. Spread `form.field(name).attrs` on it. */
  children?: Child
  /** Leaves out the label and hint as well, and keeps only the error and the live behaviour. */
  bare?: boolean
}

/**
 * Draws one field anywhere inside a `<Form>`.
 *
 * @example
 * <Field form={form} name="address.city" />
 */
export const Field = <F extends Fields>({ form, name, children, bare }: FieldProps<F>) => {
  const context = form['~context']
  const field = fieldNamed(context, name)
  const { dryRun } = context
  if (dryRun) return drawn(() => mark(dryRun, field.name) + toHtml(children))
  const custom = { children, bare }
  return drawn(
    () =>
      fieldHtml(context, field, custom) +
      drawnField(context, field) +
      looseBatchHtml(context, field),
  )
}
