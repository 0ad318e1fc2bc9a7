// What a kind is handed in order to draw its control.
import type { Child } from 'hono/jsx'
import type { InternalControl } from '../form/definition/internal-kind.ts'
import type { Control } from '../form/definition/kind.ts'
import type { Node } from '../form/definition/plan.ts'
import { isSensitive } from '../form/definition/sensitive.ts'
import type { Attrs } from '../form/definition/theme.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { asHexColour } from '../form/resolver/input-types.ts'
import { showsErrors } from '../form/validation/errors.ts'
import { constraintsOf } from '../form/validation/schema.ts'
import { mergeAttrs } from '../markup/html.tsx'
import { preserve } from '../markup/htmx.ts'
import { own } from '../utils/collections.ts'
import { type Renderer, variantsOf } from './renderer.ts'
import { isFollowed, wasUpdated } from './update.tsx'

/** The few facts of a request that change a field's markup, rather than fill holes in it. */
export type Variant = {
  invalid: boolean
  empty: boolean
  ticked: boolean
  /** No more rows can be added. */
  full: boolean
  /** Another field on the page follows it. */
  followed: boolean
  /** Its own Update button has just been pressed. */
  updated: boolean
}

export const variantOf = (field: FieldState): Variant => {
  const { kind, options } = field.node
  return {
    invalid: showsErrors(field),
    empty: options.whenEmpty !== undefined && field.offered.length === 0,
    ticked: kind.part === 'checkbox' && field.text !== '',
    full: kind.repeat !== undefined && field.children.length >= kind.repeat.max(options),
    followed: isFollowed(field),
    updated: wasUpdated(field),
  }
}

/** The states that hold, such as `invalid ticked`. Markup is cached under this name. */
export const statesOf = (states: Readonly<Record<string, boolean>>): string => {
  let names = ''
  for (const name in states) if (states[name]) names += ` ${name}`
  return names
}

/** A stored password is never shown, and a typed one only if the author asks. */
export const shownText = ({ node, unbound, options, text }: FieldState): string => {
  if (node.kind.secret && (unbound || !options.refill)) return ''
  return node.inputType === 'color' && text ? asHexColour(text) : text
}

export const describedBy = (id: string, { options }: Node): string =>
  options.hint ? `${id}-_hint ${id}-_error` : `${id}-_error`

/** Holds the place of an attribute that differs from one request or row to the next. */
const TO_COME = '\0'

const sharedAttrs = (
  { classes, settings, locale, form }: Renderer,
  node: Node,
  { invalid, empty, ticked }: Variant,
): Attrs => {
  const { kind, options, readOnly } = node
  const { part = 'input' } = kind
  // A control that is drawn by hand has no frame to say so.
  const secret = isSensitive(node) ? '' : undefined
  const base = mergeAttrs(
    { class: classes[part], 'data-hf-secret': secret },
    kind.attrs?.(options, locale),
  )
  // Inside a fieldset the "control" is a plain container, which these would not be valid on.
  if (kind.frame === 'fieldset') {
    return mergeAttrs(base, own(settings.attrs, kind.name), options.attrs)
  }
  const typed = part === 'input' || part === 'textarea'
  const disabled =
    options.disabled || (readOnly && !typed) || (empty && options.whenEmpty === 'disable')
  // In rows, for weight, the script ties a control to its error once there is one.
  const isDescribed = kind.frame !== 'none' && (!node.repeated || invalid || options.hint)
  const state: Attrs = {
    value: part === 'input' || part === 'range' ? TO_COME : undefined,
    checked: ticked,
    required: options.required === true && !readOnly,
    'aria-required': options.required === 'ifOffered' ? 'true' : undefined,
    'aria-describedby': isDescribed ? TO_COME : undefined,
    'aria-invalid': invalid ? 'true' : undefined,
    readonly: readOnly && typed,
    disabled,
  }
  return mergeAttrs(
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
}

export const controlAttrs = (
  renderer: Renderer,
  node: Node,
  variant: Variant,
  { id, name, text }: { id: string; name: string; text: string },
): Control['attrs'] => {
  const cache = variantsOf(renderer.attrs, node)
  const states = statesOf(variant)
  let shared = cache.get(states)
  if (!shared) {
    const entries = Object.entries({
      ...sharedAttrs(renderer, node, variant),
      id: TO_COME,
      name: TO_COME,
    })
    shared = Object.fromEntries(entries.filter(([, value]) => value !== undefined))
    cache.set(states, shared)
  }
  const attrs: Record<string, Attrs[string]> & { id: string; name: string } = {
    ...shared,
    id,
    name,
  }
  if (shared.value === TO_COME) attrs.value = text
  if (shared['aria-describedby'] === TO_COME) attrs['aria-describedby'] = describedBy(id, node)
  return attrs
}

export const controlOf = (
  { locale, say, classes }: Renderer,
  node: Node,
  parts: Pick<Control, 'attrs' | 'text' | 'label' | 'children' | 'inside'> & {
    /** Withheld from a control that is drawn once, which could only leak it into other requests. */
    field: FieldState | undefined
  },
) => ({ options: node.options, locale, say, classes, ...parts }) as InternalControl

export const drawControl = ({ kind, options }: Node, control: InternalControl): Child =>
  options.widget?.(control) ?? (kind.control ? kind.control(control) : <input {...control.attrs} />)
