import { carryDrawn, DRAWN, writeDrawn } from '../form/edits/drawn.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { isEdit } from '../form/resolver/original.ts'
import { PAGE_LOCALE } from '../form/resolver/run.ts'
import { escapeText } from '../markup/html.tsx'
import type { RenderContext } from './context.ts'

const hidden = (name: string, value: string, id?: string): string =>
  `<input type="hidden"${id ? ` id="${id}"` : ''} name="${name}" value="${escapeText(value)}"/>`

/** Digests are made when a record is first drawn. Later pages only pass them on. */
export const makesDigests = ({ root }: RenderContext): boolean =>
  root.run.mode === 'show' && !root.run.inUrl && isEdit(root)

/** Tells the script that the form was drawn from input which is not saved yet. */
export const unsavedHtml = ({ root, renderer }: RenderContext): string => {
  const { warnUnsaved, htmxSubmit } = renderer.form.options
  const isUnsaved = root.run.mode === 'update' || (root.run.mode === 'submit' && root.failed)
  return (warnUnsaved || htmxSubmit) && isUnsaved ? '<span data-hf-unsaved hidden></span>' : ''
}

/** `whole` says that the page has every field. An author's layout may leave some out. */
export const pageStateHtml = (context: RenderContext, whole: boolean): string => {
  const { root, layout, renderer, id } = context
  const { drawn, pageLocale } = root.run
  // A URL stays short unless it can hold a number or a date.
  const needsLocale = !root.run.inUrl || renderer.form['~localised']
  const locale = needsLocale ? hidden(PAGE_LOCALE, pageLocale, `${id}-${PAGE_LOCALE}`) : ''
  const hasAll = whole || Boolean(layout)
  if (root.run.inUrl || !(drawn || (hasAll && makesDigests(context)))) return locale
  // A wizard's `children` are one step, and it carries the others.
  const fields = [...root.node.parts.keys()].map((key) => root.child(key))
  return locale + hidden(DRAWN, drawn ? carryDrawn(drawn, fields, hasAll) : writeDrawn(fields))
}

/** In an author's layout each field brings its own digests, so none tells of one that is left out. */
export const drawnField = (context: RenderContext, field: FieldState): string => {
  if (!makesDigests(context)) return ''
  // The menus of a date are judged as one.
  const whole = field.container?.node.kind.join ? field.container : field
  return hidden(DRAWN, writeDrawn([whole]))
}

/** The digests of the controls that the author's page has drawn so far without `<Field>`. */
export const drawnByHand = (context: RenderContext): string =>
  makesDigests(context)
    ? [...(context.byHand ?? [])].map((field) => drawnField(context, field)).join('')
    : ''
