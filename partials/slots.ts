// What a field's markup takes from the request: the holes in its stencil.
import type { Child } from 'hono/jsx'
import { errorsOf } from '../form/errors.ts'
import type { FieldState } from '../form/state.ts'
import { toHtml } from '../widgets/markup.tsx'
import { shownText } from './control.tsx'
import { errorsHtml } from './frame.tsx'
import { idOf, type Sheet } from './sheet.ts'
import type { Place } from './wiring.tsx'

export type Texts = Place & Record<'label' | 'row' | 'text', string>
export type Html = Record<'hint' | 'errors' | 'content', Child>

/** A row that htmx adds has no position until the script numbers it. */
export const numberOf = (row: FieldState): string => (row.position ? `${row.position}` : '')

export const textsOf = (sheet: Sheet, field: FieldState): Texts => {
  const { node, name, label } = field
  const row = node.item ? field.rowLabel : numberOf(field)
  const texts: Texts = {
    url: sheet.url,
    text: shownText(field),
    name,
    label,
    row,
    scope0: sheet.id,
  }
  const rows: FieldState[] = []
  for (let at = field; at.container; at = at.container) if (!at.node.key) rows.unshift(at)
  rows.forEach((at, i) => {
    texts[`scope${i + 1}`] = idOf(sheet, at)
  })
  return texts
}

/** Its name, ids and label are the same in every request, so they need not be holes. */
export const isFixed = (sheet: Sheet, { node }: FieldState): boolean =>
  sheet.token === sheet.style.form.id &&
  !node.repeated &&
  !node.item &&
  typeof node.options.label !== 'function'

export const htmlOf = (sheet: Sheet, field: FieldState, content: string) => ({
  hint: toHtml(field.hint),
  errors: field.problems.length > 0 ? errorsHtml(sheet.style, errorsOf(field)) : '',
  content,
})
