// `layout: 'table'`: one heading over each column, and a cell around each field.
import type { Child } from 'hono/jsx'
import type { Node } from '../../form/definition/plan.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { resolveText } from '../../form/resolver/initialise.ts'
import { toHtml } from '../../markup/draw.ts'
import { markup } from '../../markup/html.tsx'
import { idOf, type RenderContext } from '../../partials/context.ts'
import { fieldHtml } from '../../partials/field.tsx'
import { hasColumn, isDrawnByAnother, lineWidth, type Width, widthOf } from './columns.ts'

import { isMovable } from './keys.ts'

export interface Heading {
  label: string
  hint: Child
  required: boolean
  width: Width
}

/** A field that follows others may show in any row, so it always has its column. */
const mayShow = ({ links }: Node) => links.length > 0

const headingOf = async (node: Node, { run, c }: FieldState): Promise<Heading[]> => {
  const { when, hint, required, label: own = node.defaultLabel } = node.options
  if (!hasColumn(node) || (when && !mayShow(node) && !(await when({}, c)))) return []
  const label = await resolveText(own, run)
  return [
    {
      label: node.kind.frame === 'none' ? '' : label,
      hint: await resolveText(hint, run),
      required: Boolean(required),
      width: widthOf(node, label),
    },
  ]
}

export const loadHeadings = async (rows: FieldState): Promise<Heading[]> => {
  const nodes = [...(rows.node.item?.parts.values() ?? [])]
  return (await Promise.all(nodes.map((node) => headingOf(node, rows)))).flat()
}

const cellHtml = ({ shares, chars }: Width, content: string): string =>
  `<div data-hf-cell="${shares ? Number(shares) : `${chars}ch`}">${content}</div>`

const buttonsOf = (rows: FieldState) => (rows.node.readOnly ? 0 : isMovable(rows) ? 3 : 1)

export const tableAttrs = (rows: FieldState) => ({
  'data-hf-line': lineWidth(
    (rows.loaded as Heading[]).map(({ width }) => width),
    buttonsOf(rows),
  ),
})

/** For the eye alone: each control has its own label and hint, which screen readers get. */
export const Headings = ({ rows }: { rows: FieldState }) => (
  <div data-hf-headings={buttonsOf(rows)} aria-hidden="true">
    {(rows.loaded as Heading[]).map(({ label, hint, required, width }) =>
      markup(
        cellHtml(
          width,
          toHtml([
            <b data-hf-required={required ? '' : undefined}>{label}</b>,
            hint && <small>{hint}</small>,
          ]),
        ),
      ),
    )}
  </div>
)

/** A row's group, with its fields in cells. */
export const cellsHtml = (context: RenderContext, row: FieldState): string => {
  let cells = ''
  for (const field of row.children) {
    const { node, shown, label } = field
    if (isDrawnByAnother(node)) continue
    const html = fieldHtml(context, field)
    cells +=
      hasColumn(node) && (shown || mayShow(node)) ? cellHtml(widthOf(node, label), html) : html
  }
  const children = (
    <div id={idOf(context, row)} class={context.renderer.classes.fields} data-hf-cells="">
      {markup(cells)}
    </div>
  )
  return fieldHtml(context, row, { children })
}
