// What a field's markup takes from the request: the holes in its stencil.
import type { Child } from 'hono/jsx'
import { seenOf } from '../form/resolver/digests.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { PREFILL, wasHiddenByWhen } from '../form/resolver/page.ts'
import { prefillDigests } from '../form/resolver/prefill.ts'
import { errorsOf, showsErrors } from '../form/validation/errors.ts'
import { toHtml } from '../markup/draw.ts'
import { escapeText } from '../markup/html.tsx'
import { SEEN } from '../public/page-names.ts'
import { htmlName, idOf, type RenderContext } from './context.ts'
import { shownText } from './control.tsx'
import { errorsHtml, hasState } from './frame.tsx'
import type { Place } from './requests.tsx'

/** The texts that differ between requests even for a field that is always in the same place. */
export type OwnTexts = Record<'url' | 'text', string> & { label?: string }
export type Texts = Required<OwnTexts> & Place & { row: string }
export type Html = Record<'hint' | 'errors' | 'state' | 'inner', Child>

/** A row that htmx adds has no position until the script numbers it. */
export const numberOf = (row: FieldState): string => (row.position ? `${row.position}` : '')

export const ownTextsOf = ({ url }: RenderContext, field: FieldState): OwnTexts => {
  const text = shownText(field)
  return typeof field.options.label === 'function'
    ? { url, text, label: field.label }
    : { url, text }
}

export const textsOf = (context: RenderContext, field: FieldState): Texts => {
  const { node, name, label } = field
  const row = node.item ? field.rowLabel : numberOf(field)
  const texts: Texts = {
    url: context.url,
    text: shownText(field),
    name,
    label,
    row,
    formId: context.id,
  }
  const rows: FieldState[] = []
  for (let at = field; at.container; at = at.container) if (!at.node.key) rows.unshift(at)
  rows.forEach((at, i) => {
    texts[`rowId${i + 1}`] = idOf(context, at)
  })
  return texts
}

/** Its name and ids are the same in every request, so they need not be holes. */
export const isFixed = (context: RenderContext, { node }: FieldState): boolean =>
  context.token === context.renderer.form.id && !node.repeated && !node.item

/** `data-hf-filled` tells the script that this text replaces the field's, which it must not bring back. */
const prefillHtml = ({ renderer }: RenderContext, field: FieldState): string => {
  const name = escapeText(htmlName(renderer, `${field.name}.${PREFILL}`))
  const filled = field.unbound && !wasHiddenByWhen(field) ? ' data-hf-filled' : ''
  return `<input type="hidden" name="${name}" value="${prefillDigests(field)}"${filled}/>`
}

const stateHtml = (context: RenderContext, field: FieldState): string => {
  const seen = seenOf(field)
  const name = escapeText(htmlName(context.renderer, `${field.name}.${SEEN}`))
  return (
    (field.options.prefill ? prefillHtml(context, field) : '') +
    (seen ? `<input type="hidden" name="${name}" value="${escapeText(seen)}"/>` : '')
  )
}

export const htmlOf = (context: RenderContext, field: FieldState, inner: string) => ({
  hint: toHtml(field.hint),
  errors: showsErrors(field) ? errorsHtml(context.renderer, errorsOf(field)) : '',
  inner,
  state: hasState(field.node) ? stateHtml(context, field) : '',
})
