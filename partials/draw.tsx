// Draws resolved fields: takes from each what this request changes, and fills its stencil.
import type { Child } from 'hono/jsx'
import type { Control } from '../form/kind.ts'
import { countsOf } from '../form/rows.ts'
import type { FieldState } from '../form/state.ts'
import { drawWith, flatten, markup, toHtml } from '../widgets/markup.tsx'
import { controlAttrs, controlOf, drawControl, shownText, variantOf } from './control.tsx'
import { Absence, Frame, Gate } from './frame.tsx'
import { Row, type RowState } from './row.tsx'
import { drawOnce, htmlName, idOf, type Sheet } from './sheet.ts'
import { type Html, htmlOf, isFixed, numberOf, type Texts, textsOf } from './slots.ts'
import { idAt, isConditional } from './wiring.tsx'

const insideOf = (sheet: Sheet, field: FieldState) => (value: string) =>
  field.node.guests.length > 0 &&
  field.node.guests
    .filter(({ options }) => `${options.insideOption}` === value)
    .map((guest) => markup(fieldHtml(sheet, field.relative(guest))))

/** A kind's `content` needs only these attributes, and working out the rest is not free. */
const contentControl = (sheet: Sheet, field: FieldState): Control =>
  controlOf(sheet.style, field.node, {
    attrs: { id: idOf(sheet, field), name: htmlName(sheet.style, field.name) },
    text: shownText(field),
    label: field.label,
    children: null,
    field,
    inside: insideOf(sheet, field),
  })

/** What goes inside a field's control: its parts, its rows, or its options. */
export const contentHtml = (sheet: Sheet, field: FieldState): string => {
  const { kind, options } = field.node
  if (kind.repeat)
    return field.children.reduce((html, row) => html + flatten(rowHtml(sheet, row)), '')
  if (!kind.parts) return kind.content ? toHtml(kind.content(contentControl(sheet, field))) : ''
  const parts = kind.order?.(options, field.locale)?.map((key) => field.child(key))
  return fieldsHtml(sheet, parts ?? field.children)
}

export const fieldsHtml = (sheet: Sheet, fields: readonly FieldState[]): string => {
  let html = ''
  for (const field of fields) {
    if (field.options.insideOption === undefined) html += fieldHtml(sheet, field)
  }
  return html
}

export interface Custom {
  /** Stands in for the control. */
  children?: Child
  bare?: boolean | undefined
}

const framer =
  (sheet: Sheet, field: FieldState, cached: boolean, { children, bare }: Custom = {}) =>
  ({ text, label, row, ...place }: Texts, { hint, errors, content }: Html): Child => {
    const { style } = sheet
    const { node } = field
    const variant = variantOf(field)
    const names = { id: idAt(place, node), name: htmlName(style, place.name), text }
    const control =
      children ??
      drawControl(
        node,
        controlOf(style, node, {
          attrs: controlAttrs(style, node, variant, names),
          text,
          label,
          children: content,
          // Withheld from a control that is drawn once, which could only leak it.
          field: cached ? (undefined as never) : field,
          inside: cached ? () => null : insideOf(sheet, field),
        }),
      )
    return <Frame {...{ style, node, variant, place, label, row, hint, errors, control, bare }} />
  }

/** A field's frame and control, or what stands for it while it is not shown. */
export const bodyHtml = (sheet: Sheet, field: FieldState): string => {
  const { style } = sheet
  const { node } = field
  if (!field.active) {
    const absence = <Absence style={style} id={idOf(sheet, field)} name={field.name} />
    return isConditional(node) ? toHtml(absence) : ''
  }
  const html = htmlOf(sheet, field, contentHtml(sheet, field))
  const { cacheable = !node.kind.control } = node.kind
  if (node.options.widget || !(typeof cacheable === 'function' ? cacheable(field) : cacheable)) {
    return toHtml(drawWith(framer(sheet, field, false), textsOf(sheet, field), html))
  }
  const { invalid, empty, ticked, full } = variantOf(field)
  const variant = +invalid + 2 * +empty + 4 * +(ticked || full)
  if (!isFixed(sheet, field)) {
    return drawOnce(
      style,
      node,
      8 + variant,
      framer(sheet, field, true),
      textsOf(sheet, field),
      html,
    )
  }
  const draw = (holes: Pick<Texts, 'url' | 'text'>, slots: Html) =>
    framer(sheet, field, true)({ ...textsOf(sheet, field), ...holes }, slots)
  return drawOnce(style, node, variant, draw, { url: sheet.url, text: shownText(field) }, html)
}

const gater =
  ({ style }: Sheet, { node }: FieldState) =>
  (texts: Texts, { body }: { body: Child }) => (
    <Gate style={style} node={node} place={texts} label={texts.label}>
      {body}
    </Gate>
  )

export const fieldHtml = (sheet: Sheet, field: FieldState): string => {
  const body = bodyHtml(sheet, field)
  if (!isConditional(field.node)) return body
  const draw = gater(sheet, field)
  return drawOnce(sheet.style, field.node, 'gate', draw, textsOf(sheet, field), { body })
}

/** A field with the author's own markup in it, which stays JSX and so may be async. */
export const customField = (sheet: Sheet, field: FieldState, custom: Custom): Child => {
  if (!field.active) return markup(fieldHtml(sheet, field))
  const texts = textsOf(sheet, field)
  const html = htmlOf(sheet, field, custom.children ? '' : contentHtml(sheet, field))
  const body = drawWith(framer(sheet, field, false, custom), texts, html)
  return isConditional(field.node) ? gater(sheet, field)(texts, { body }) : body
}

export const rowHtml = (sheet: Sheet, row: FieldState): string => {
  const { style } = sheet
  const { node, position, run } = row
  const rows = row.container as FieldState
  const count = rows.children.length
  const state: RowState = {
    first: position === 1,
    last: position === count,
    needed: count <= countsOf(rows.options).min,
    focused: run.action !== undefined && (run.action.name === row.name || run.newRow === row.key),
  }
  const draw = (texts: Texts, { body }: { body: Child }) => (
    <Row
      style={style}
      node={node}
      place={texts}
      state={state}
      label={texts.label}
      number={texts.row}
    >
      {body}
    </Row>
  )
  const texts = { ...textsOf(sheet, row), row: numberOf(row) }
  const body = fieldHtml(sheet, row)
  return drawOnce(style, node, `row${Object.values(state)}`, draw, texts, { body })
}
