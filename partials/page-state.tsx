import {
  byName,
  carriedDigests,
  type DigestEntry,
  entriesOf,
  newEntriesOf,
  rowCountEntry,
  writeDigests,
} from '../form/edits/page-digests.ts'
import type { FieldState } from '../form/resolver/field-state.ts'
import { isEdit, originalOf } from '../form/resolver/original.ts'
import { HIDDEN, hadOtherFields, newPageId } from '../form/resolver/page.ts'
import { PAGE_LOCALE } from '../form/resolver/run.ts'
import { escapeText } from '../markup/html.tsx'
import { DRAWN, PAGE_ID } from '../public/page-names.ts'
import type { RenderContext } from './context.ts'
import { ownerPrefix } from './owner.ts'

const hidden = (name: string, value: string, id?: string): string =>
  `<input type="hidden"${id ? ` id="${id}"` : ''} name="${name}" value="${escapeText(value)}"/>`

/** Its page has digests of the record, and so must know which fields it draws. */
export const makesDigests = ({ root }: RenderContext): boolean =>
  isEdit(root) && (root.run.mode === 'show' || root.run.page.drawn !== undefined)

/** Tells the script that the form was drawn from input which is not saved yet. */
export const unsavedHtml = ({ root, renderer }: RenderContext): string => {
  const { warnUnsaved, htmxSubmit } = renderer.form.options
  const isUnsaved = root.run.mode === 'update' || (root.run.mode === 'submit' && root.failed)
  return (warnUnsaved || htmxSubmit) && isUnsaved ? '<span data-hf-unsaved hidden></span>' : ''
}

const keylessListsAround = ({ container }: FieldState): FieldState[] => {
  if (!container) return []
  const isKeyless = container.node.item && !container.node.identity
  return [...(isKeyless ? [container] : []), ...keylessListsAround(container)]
}

/** Digests are made when a record is first drawn, and after a merge. Other pages pass them on. */
const digestsFor = (field: FieldState): DigestEntry[] => {
  const { mode, isMerged } = field.run
  if (mode !== 'show' && !isMerged) return newEntriesOf(field)
  const original = isMerged ? originalOf(field) : field
  if (!original) return []
  // The record hides the group that it is in.
  if (original.stages.resolve === 'due') return [[field.name, [HIDDEN]]]
  return [...keylessListsAround(original).map(rowCountEntry), ...entriesOf(original)]
}

/** A page keeps its id for as long as it keeps its digests and its fields. */
const pageIdOf = ({ root, owner }: RenderContext): string =>
  (!root.run.isMerged && !hadOtherFields(root) && root.run.page.id) ||
  (owner ? ownerPrefix(owner()) : '') + newPageId(root.node, isEdit(root))

/** `whole` says that the page has every field. An author's layout may leave some out. */
export const pageStateHtml = (context: RenderContext, whole: boolean): string => {
  const { root, layout, renderer, id } = context
  const { page, pageLocale, inUrl, isMerged } = root.run
  // A URL stays short unless it can hold a number or a date.
  const needsLocale = !inUrl || renderer.form['~localised']
  const locale = needsLocale ? hidden(PAGE_LOCALE, pageLocale, `${id}-${PAGE_LOCALE}`) : ''
  if (inUrl) return locale
  const state = locale + hidden(PAGE_ID, pageIdOf(context))
  if (!page.drawn && !makesDigests(context)) return state
  // A wizard's `children` are one step, and it carries the others.
  const fields = [...root.node.parts.keys()].map((key) => root.child(key))
  const carried = page.drawn && !isMerged ? carriedDigests(page.drawn, fields) : []
  const made = (whole || layout) && makesDigests(context) ? fields.flatMap(digestsFor) : []
  const digests = writeDigests(new Map([...carried, ...byName(made)]))
  return digests || whole || layout ? state + hidden(DRAWN, digests) : state
}

/** In an author's layout each field brings its own digests, so none tells of one that is left out. */
export const drawnField = (context: RenderContext, field: FieldState): string => {
  if (!makesDigests(context)) return ''
  // The menus of a date are judged as one.
  const whole = field.container?.node.kind.join ? field.container : field
  return hidden(DRAWN, writeDigests(byName(digestsFor(whole))))
}

/** The digests of the controls that the author's page has drawn so far without `<Field>`. */
export const drawnByHand = (context: RenderContext): string =>
  [...(context.byHand ?? [])].map((field) => drawnField(context, field)).join('')
