// Types only: a definition carries its look for the renderer, and nothing in form/ reads it.
import type { Child } from 'hono/jsx'

/** HTML attributes. `true` gives a bare attribute; `false` and `undefined` give none. */
export type Attrs = Readonly<Record<string, string | number | boolean | undefined>>

/** The pieces of a form that a theme can give a class. */
export type Part =
  | 'form'
  | 'title'
  | 'intro'
  | 'caption'
  | 'summary'
  | 'summaryTitle'
  | 'notice'
  | 'field'
  | 'tick'
  | 'label'
  | 'stepNumber'
  | 'hint'
  | 'error'
  | 'input'
  | 'textarea'
  | 'select'
  | 'file'
  | 'range'
  | 'display'
  | 'choices'
  | 'choice'
  | 'choiceLabel'
  | 'checkbox'
  | 'radio'
  | 'group'
  | 'fields'
  | 'legend'
  | 'row'
  | 'buttons'
  | 'primaryButton'
  | 'button'
  | 'rowButton'
  | 'view'

/** The finished pieces of one field, for a template to arrange. */
export interface FieldParts {
  label: Child
  hint: Child
  error: Child
  control: Child
  /** The kind's name, such as `select`. */
  kind: string
}

/** The finished pieces of a form. */
export interface FormParts {
  heading: Child
  summary: Child
  fields: Child
  buttons: Child
  caption: Child
}

/** Templates arrange finished pieces, so ids, ARIA and htmx wiring are out of their reach. */
export interface Templates {
  form(parts: FormParts): Child
  /** A label and one control. */
  field(parts: FieldParts): Child
  /** A lone checkbox, whose label follows it. */
  tick(parts: FieldParts): Child
  /** The inside of a `<fieldset>`: a group, rows or a list of choices. Keep `label` first. */
  fieldset(parts: FieldParts): Child
  row(parts: { fields: Child; buttons: Child }): Child
  summary(parts: { title: Child; list: Child }): Child
}

export interface Theme {
  classes: { readonly [P in Part]?: string }
  templates?: Partial<Templates>
}

export interface Appearance {
  theme?: Theme
  /** Replaces single templates of the theme. */
  templates?: Partial<Templates>
  /** Labels above their controls (the default), or beside them where there is room. */
  layout?: 'stacked' | 'beside'
  /** Where errors show: in a summary on top, beside each field, or both (the default). */
  errors?: 'summary' | 'inline' | 'both'
  /** Attributes for controls: under `all`, a kind's name, `required` or `invalid`. */
  attrs?: Readonly<Record<string, Attrs>>
}
