// What a kind is handed in order to draw its control.
import type { Child } from 'hono/jsx'
import type { Control } from '../form/kind.ts'
import type { Attrs } from '../form/look.ts'
import { own } from '../form/maybe.ts'
import type { Node } from '../form/plan.ts'
import { countsOf } from '../form/rows.ts'
import { constraintsOf } from '../form/schema.ts'
import type { FieldState } from '../form/state.ts'
import { preserve } from '../widgets/htmx.ts'
import { mergeAttrs } from '../widgets/markup.tsx'
import type { Style } from './sheet.ts'

/** The few facts of a request that change a field's markup, rather than fill holes in it. */
export interface Variant {
  invalid: boolean
  empty: boolean
  ticked: boolean
  /** No more rows can be added. */
  full: boolean
}

export const variantOf = (field: FieldState): Variant => {
  const { kind, options, item } = field.node
  return {
    invalid: field.problems.length > 0 && !field.run.lenient,
    empty: options.whenEmpty !== undefined && field.offered.length === 0,
    ticked: kind.part === 'checkbox' && field.text !== '',
    full: item !== undefined && field.children.length >= countsOf(options).max,
  }
}

/** A stored password is never shown, and a typed one only if the author asks. */
export const shownText = (field: FieldState): string =>
  field.node.kind.secret && (field.fresh || !field.options.refill) ? '' : field.text

export const describedBy = (id: string, { options }: Node): string =>
  options.hint ? `${id}-_hint ${id}-_error` : `${id}-_error`

export const controlAttrs = (
  { classes, settings, locale, form }: Style,
  node: Node,
  { invalid, empty, ticked }: Variant,
  { id, name, text }: { id: string; name: string; text: string },
): Control['attrs'] => {
  const { kind, options, locked } = node
  const { part = 'input' } = kind
  const base = mergeAttrs({ class: classes[part] }, kind.attrs?.(options, locale))
  // Inside a fieldset the "control" is a plain container, which these would not be valid on.
  if (kind.frame === 'fieldset') {
    return { ...mergeAttrs(base, own(settings.attrs, kind.name), options.attrs), id, name }
  }
  const typed = part === 'input' || part === 'textarea'
  const disabled =
    options.disabled || (locked && !typed) || (empty && options.whenEmpty === 'disable')
  const state: Attrs = {
    value: part === 'input' || part === 'range' ? text : undefined,
    checked: ticked,
    required: options.required === true && !locked,
    'aria-required': options.required === 'ifOffered' ? 'true' : undefined,
    'aria-describedby': kind.frame === 'none' ? undefined : describedBy(id, node),
    'aria-invalid': invalid ? 'true' : undefined,
    readonly: locked && typed,
    disabled,
  }
  const attrs = mergeAttrs(
    constraintsOf(options.schema, part === 'input' ? `${base.type ?? 'text'}` : part),
    base,
    state,
    // The server does not send these back, so the browser's own must outlive a redraw.
    form.options.htmxSubmit && (kind.secret || kind.upload) ? preserve : undefined,
    settings.attrs?.all,
    own(settings.attrs, kind.name),
    options.required ? settings.attrs?.required : undefined,
    invalid ? settings.attrs?.invalid : undefined,
    options.attrs,
  )
  return { ...attrs, id, name }
}

export const controlOf = (
  { locale, say, classes }: Style,
  node: Node,
  parts: Pick<Control, 'attrs' | 'text' | 'label' | 'children' | 'field' | 'inside'>,
): Control => ({ ...parts, options: node.options, locale, say, classes })

export const drawControl = ({ kind, options }: Node, control: Control): Child =>
  options.widget?.(control) ?? (kind.control ? kind.control(control) : <input {...control.attrs} />)
