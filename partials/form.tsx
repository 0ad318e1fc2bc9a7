import type { Child } from 'hono/jsx'
import type { Names } from '../form/data.ts'
import type { Fields } from '../form/field.ts'
import { drawWith, element, markup, toHtml } from '../widgets/markup.tsx'
import { type BoundForm, fieldNamed } from './bound.ts'
import { customField, fieldHtml, fieldsHtml } from './draw.tsx'
import { drawOnce } from './sheet.ts'
import { type ShellOptions, shell } from './shell.tsx'
import { summaryHtml } from './summary.tsx'

export interface FormProps<F extends Fields> extends ShellOptions {
  form: BoundForm<F>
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
  const sheet = form['~sheet']
  if (!sheet) throw new Error('<Form> needs the form that `page` gets, or `await loadForm(…)`')
  const { style, root, id, token, action, layout } = sheet
  const own = children !== undefined || layout !== undefined
  const texts = { id, token, action }
  const html = {
    summary: summaryHtml(sheet),
    kept: toHtml(sheet.kept),
    fields: own ? '' : fieldsHtml(sheet, root.children),
    ...form['~words'],
  }
  return own || attrs || tag === false
    ? element(drawWith(shell(style, { children, attrs, tag }, layout), texts, html))
    : markup(drawOnce(style, root.node, 'form', shell(style, {}), texts, html))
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
  const sheet = form['~sheet']
  const field = fieldNamed(sheet, name)
  return children === undefined && !bare
    ? markup(fieldHtml(sheet, field))
    : element(customField(sheet, field, { children, bare }))
}
