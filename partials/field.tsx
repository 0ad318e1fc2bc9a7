// Draws resolved fields: takes from each what this request changes, and fills its stencil.
import type { Child } from 'hono/jsx'
import type { InternalControl } from '../form/definition/internal-kind.ts'
import type { Node } from '../form/definition/plan.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { heldBy } from '../form/resolver/held.ts'
import { toHtml } from '../markup/draw.ts'
import { flatten, markup } from '../markup/html.tsx'
import { carriedAttrs } from './carried.ts'
import { htmlName, idOf, type RenderContext } from './context.ts'
import {
  controlAttrs,
  controlOf,
  drawControl,
  shownText,
  statesOf,
  type Variant,
  variantOf,
} from './control.tsx'
import { Conditional, Frame, HiddenMarker } from './frame.tsx'
import { drawOnce, type Renderer } from './renderer.ts'
import { repeatOf } from './repeat.ts'
import { idAt, isConditional } from './requests.tsx'
import {
  type Html,
  htmlOf,
  isFixed,
  type OwnTexts,
  ownTextsOf,
  type Texts,
  textsOf,
} from './slots.ts'

const nestedFields = (context: RenderContext, field: FieldState) => (value: string) =>
  field.node.nested.length > 0 &&
  field.node.nested
    .filter(({ options }) => `${options.insideOption}` === value)
    .map((inner) => markup(fieldHtml(context, field.relative(inner))))

/** A kind's `content` needs only these attributes, and working out the rest is not free. */
const contentControl = (context: RenderContext, field: FieldState): InternalControl =>
  controlOf(context.renderer, field.node, {
    attrs: { id: idOf(context, field), name: htmlName(context.renderer, field.name) },
    text: shownText(field),
    label: field.label,
    children: null,
    field,
    inside: nestedFields(context, field),
  })

const rowsHtml = (context: RenderContext, { node, children, run }: FieldState): string => {
  const { rowHtml } = repeatOf(node)
  let html = ''
  for (const row of children) html += flatten(run.budget.draw(() => rowHtml(context, row)))
  return html
}

/** A section's fields, or a group's parts, in the order in which they are drawn. */
const fieldsIn = (field: FieldState): readonly FieldState[] => {
  const { kind, members, options } = field.node
  if (kind.members) return members.map((member) => field.relative(member))
  return kind.order?.(options, field.run.locale)?.map((key) => field.child(key)) ?? field.children
}

/** What goes inside a field's control: its parts, its rows, or its options. */
export const contentHtml = (context: RenderContext, field: FieldState): string => {
  const { kind } = field.node
  if (kind.repeat) return rowsHtml(context, field)
  if (kind.members || kind.parts) return fieldsHtml(context, fieldsIn(field))
  if (!kind.content) return ''
  return field.run.budget.draw(() => toHtml(kind.content?.(contentControl(context, field))))
}

export const fieldsHtml = (context: RenderContext, fields: readonly FieldState[]): string => {
  let html = ''
  for (const field of fields) {
    const { section } = field.node
    const isInSection = section !== undefined && fields.includes(field.relative(section))
    if (field.options.insideOption === undefined && !isInSection) html += fieldHtml(context, field)
  }
  return html
}

/** What an author's layout changes in one field. */
export interface Custom {
  /** Stands in for the control. */
  children?: Child
  /** Leaves the label and hint to the author. */
  bare?: boolean | undefined
}

const isCacheable = (field: FieldState): boolean => {
  const { kind, options } = field.node
  const { cacheable = !kind.control } = kind
  return !options.widget && (typeof cacheable === 'function' ? cacheable(field) : cacheable)
}

/** A control that is drawn on every request, and so may see the field. */
const freshControl = (context: RenderContext, field: FieldState, variant: Variant): Child => {
  const { renderer } = context
  const { node, label } = field
  const text = shownText(field)
  const names = { id: idOf(context, field), name: htmlName(renderer, field.name), text }
  const attrs = controlAttrs(renderer, node, variant, names)
  const children = markup(contentHtml(context, field))
  const inside = nestedFields(context, field)
  return drawControl(
    node,
    controlOf(renderer, node, { attrs, text, label, children, field, inside }),
  )
}

/** A control that is drawn once, inside its frame's stencil. */
const cachedControl = (
  renderer: Renderer,
  node: Node,
  variant: Variant,
  texts: Texts,
  children: Child,
): Child => {
  const { text, label, name } = texts
  const names = { id: idAt(texts, node), name: htmlName(renderer, name), text }
  const attrs = controlAttrs(renderer, node, variant, names)
  const parts = { attrs, text, label, children, field: undefined, inside: () => null }
  return drawControl(node, controlOf(renderer, node, parts))
}

/** How a field is laid out in one request. Each has a stencil of its own. */
type Layout = {
  /** Its name and ids are holes, as it is in a row or its form is on the page more than once. */
  placed: boolean
  /** The hole is for the whole control, not only for what goes inside it. */
  fresh: boolean
  bare: boolean
}

const frameOf =
  (context: RenderContext, field: FieldState, variant: Variant, { fresh, bare }: Layout) =>
  (holes: OwnTexts, { hint, errors, state, inner }: Html) => {
    const { renderer } = context
    const { node } = field
    const texts = { ...textsOf(context, field), ...holes }
    const { label, row } = texts
    const control = fresh ? inner : cachedControl(renderer, node, variant, texts, inner)
    return (
      <Frame
        {...{ renderer, node, variant, label, row, hint, errors, control, state, bare }}
        place={texts}
      />
    )
  }

const markerHtml = (context: RenderContext, field: FieldState): string => {
  const { renderer } = context
  const { name, run } = field
  // The script fills in a blank one, when a fragment takes the field off the page.
  const held = heldBy(field) || (run.partial && !run.inUrl ? '' : undefined)
  const heldAttrs = held ? carriedAttrs(field.node) : undefined
  return toHtml(<HiddenMarker id={idOf(context, field)} {...{ renderer, name, held, heldAttrs }} />)
}

const framedHtml = (context: RenderContext, field: FieldState, custom?: Custom): string => {
  const { renderer } = context
  const { node } = field
  if (!field.shown) return isConditional(node) ? markerHtml(context, field) : ''
  const variant = variantOf(field)
  const layout: Layout = {
    placed: !isFixed(context, field),
    fresh: custom?.children != null || !isCacheable(field),
    bare: custom?.bare === true,
  }
  const inner = layout.fresh
    ? toHtml(custom?.children ?? freshControl(context, field, variant))
    : contentHtml(context, field)
  return drawOnce(
    renderer,
    node,
    statesOf(variant) + statesOf(layout),
    frameOf(context, field, variant, layout),
    layout.placed ? textsOf(context, field) : ownTextsOf(context, field),
    htmlOf(context, field, inner),
  )
}

/** A field's frame and control, or what stands for it while it is not shown. */
export const bodyHtml = (context: RenderContext, field: FieldState, custom?: Custom): string =>
  field.run.budget.draw(() => framedHtml(context, field, custom))

const conditionalHtml = (context: RenderContext, field: FieldState, body: string): string => {
  const { renderer } = context
  const { node } = field
  const holds = !field.shown && heldBy(field) !== ''
  const draw = (texts: Texts, html: { body: Child }) => (
    <Conditional renderer={renderer} node={node} place={texts} label={texts.label} holds={holds}>
      {html.body}
    </Conditional>
  )
  return drawOnce(renderer, node, `condition ${holds}`, draw, textsOf(context, field), { body })
}

/** A constant field's stencil has its options in it, and a hole for the form's URL alone. */
const constantOf =
  (context: RenderContext, field: FieldState) =>
  ({ url }: { url: string }) =>
    markup(bodyHtml({ ...context, url }, field))

/** There is such a stencil for each locale, while the markup of a list by itself is kept once. */
const MOST_OPTIONS_IN_STENCIL = 1000

const isDrawnAsDefined = (context: RenderContext, field: FieldState, custom?: Custom): boolean =>
  field.constant &&
  field.offered.length <= MOST_OPTIONS_IN_STENCIL &&
  custom?.children == null &&
  !custom?.bare &&
  !context.renderer.hasOwnTemplates &&
  isFixed(context, field) &&
  isCacheable(field)

export const fieldHtml = (context: RenderContext, field: FieldState, custom?: Custom): string => {
  if (isDrawnAsDefined(context, field, custom)) {
    const { renderer, url } = context
    return drawOnce(renderer, field.node, 'constant', constantOf(context, field), { url }, {})
  }
  const body = bodyHtml(context, field, custom)
  return isConditional(field.node) ? conditionalHtml(context, field, body) : body
}

/** An author's layout may draw a row's field without its list, and the first brings the request. */
export const looseBatchHtml = (context: RenderContext, field: FieldState): string => {
  if (!field.node.repeated && !field.node.item) return ''
  context.batched ??= new Set()
  let list = field
  while (list.node.repeated && list.container) list = list.container
  const isDue = list !== field && !context.batched.has(list)
  context.batched.add(list)
  if (!isDue) return ''
  const { renderer } = context
  const { node } = list
  return toHtml(repeatOf(node).batchRequest({ renderer, node, place: textsOf(context, list) }))
}
