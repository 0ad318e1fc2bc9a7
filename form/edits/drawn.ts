// An edit page carries digests of what it first showed, in `_drawn`. A post is compared with those
// rather than with the record, which someone else may have changed since.
//
// Fields are separated by `_`. Each is the digest of its name, then `.` before each of its digests.

import { SENT } from '../../public/sent-mark.ts'
import { digest } from '../../utils/digest.ts'
import { optionKey } from '../definition/options.ts'
import { type Node, withDescendants } from '../definition/plan.ts'
import { agree, digestsOf, hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { wasHidden } from '../resolver/initialise.ts'
import { textsOf } from '../resolver/input.ts'

export const DRAWN = '_drawn'

/** In place of digests: the field's `when` did not hold. */
const HIDDEN = '-'

/** Digests by the digest of a field's name. */
export type Drawn = ReadonlyMap<string, readonly string[]>

export const readDrawn = (texts: readonly string[]): Drawn | undefined => {
  if (texts.length === 0) return undefined
  const entries = texts.flatMap((text) => text.split('_')).map((entry) => entry.split('.'))
  return new Map(entries.map(([name = '', ...digests]) => [name, digests]))
}

/**
 * A `when` without parents leaves no marker on the page, which would give the field's name away.
 * An entry under this key stands for one.
 */
const markerOf = ({ name }: FieldState): string => digest(`${name}._off`)

const isUnmarked = ({ node }: FieldState): boolean =>
  node.options.when !== undefined && node.links.length === 0

/** The page that was sent lacked this field, because of a `when` that has no parents. */
export const wasLeftOff = (field: FieldState): boolean => {
  const { input, node, run } = field
  if (input || !run.drawn) return false
  if (isUnmarked(field) && run.drawn.has(markerOf(field))) return true
  return node.section !== undefined && wasLeftOff(field.relative(node.section))
}

/** The script says that this page has been submitted already. */
export const wasSentBefore = ({ run }: FieldState): boolean => run.drawn?.has(SENT) === true

/** Its own `when` hides it, whereas a section around it has a marker of its own. */
const isLeftOff = (field: FieldState): boolean => {
  const { section } = field.node
  return isUnmarked(field) && !field.shown && (!section || field.relative(section).shown)
}

/** The rows of a freshly drawn list that stand for stored ones, unlike spare and default rows. */
export const storedRows = (rows: FieldState): readonly FieldState[] => {
  const { initial, startValue } = rows
  if (!rows.shown || initial == null || rows.options.forceDefault) return []
  const { identity } = rows.node
  return rows.children
    .slice(0, Array.isArray(startValue) ? startValue.length : 0)
    .filter((row) => !identity || row.child(identity.key).initial != null)
}

/** A stored row is known by its primary key, and without one by what it holds. */
export const rowDigest = (row: FieldState): string =>
  digest(row.container?.node.identity ? row.key : digestsOf(row).join())

const entriesOf = (field: FieldState): string[] =>
  isLeftOff(field) ? [markerOf(field), ...digestEntriesOf(field)] : digestEntriesOf(field)

const digestEntriesOf = (field: FieldState): string[] => {
  const { kind, members, nested } = field.node
  const entry = (digests: readonly string[]) => [digest(field.name), ...digests].join('.')
  if (hasNoComparableText(field)) return []
  if (!field.shown && !kind.members) return [entry([HIDDEN])]
  if (kind.members) return members.flatMap((member) => entriesOf(field.relative(member)))
  if (kind.repeat) {
    const rows = storedRows(field)
    return [entry(rows.map(rowDigest)), ...rows.flatMap(entriesOf)]
  }
  if (kind.parts && !kind.join) return field.children.flatMap(entriesOf)
  return [entry(digestsOf(field)), ...nested.flatMap((inner) => entriesOf(field.relative(inner)))]
}

/** The value of `_drawn` for these freshly drawn fields. */
export const writeDrawn = (fields: readonly FieldState[]): string =>
  [...new Set(fields.flatMap(entriesOf))].join('_')

/** The digests of ticks that came back, but whose options have been retired since they were drawn. */
const retiredTicks = (field: FieldState): string[] => {
  if (!field.node.kind.choices?.multiple || !field.shown || field.stages.resolve === 'due')
    return []
  const chosen = new Set(field.chosen.map(optionKey))
  const lost = textsOf(field.input).filter((key) => !chosen.has(key))
  // Under other parents the list is another list, and the ticks go with the person's change.
  const isSameList = () =>
    field.node.ancestors.every((node) => !differsFromDrawn(field.relative(node)))
  return lost.length > 0 && isSameList() ? lost.map(digest) : []
}

/** The page that was sent had no trace of it. A group of unticked boxes sends nothing, yet was there. */
const isUnknown = (field: FieldState): boolean => {
  const { input, node } = field
  if (input || node.kind.members) return false
  const hasTrace = (inner: FieldState): boolean =>
    drawnDigests(inner) !== undefined ||
    [...inner.node.parts.keys()].some((key) => hasTrace(inner.child(key)))
  return field.shown || !hasTrace(field)
}

/**
 * The same digests again, for the next page. If that is `whole`, it also has any of the form's `fields`
 * that the first lacked, as after a release that adds one. Those are drawn blank, which is no change.
 */
export const carryDrawn = (drawn: Drawn, fields: readonly FieldState[], whole: boolean): string => {
  const unsent = whole ? fields.filter(isUnknown) : []
  const next = new Map([...(readDrawn(unsent.flatMap(digestEntriesOf)) ?? []), ...drawn])
  for (const field of fields.flatMap((field) => field.all())) {
    // The next page cannot show them, so their absence must not pass for unticking.
    const retired = retiredTicks(field)
    const ticks = retired.length > 0 && drawnDigests(field)
    if (ticks)
      next.set(
        digest(field.name),
        ticks.filter((tick) => !retired.includes(tick)),
      )
    if (!isUnmarked(field) || field.stages.initialise === 'due') continue
    if (isLeftOff(field)) next.set(markerOf(field), [])
    else next.delete(markerOf(field))
  }
  return [...next].map(([name, digests]) => [name, ...digests].join('.')).join('_')
}

/** What the page first showed in a field, if it says. */
export const drawnDigests = (field: FieldState): readonly string[] | undefined => {
  const digests = field.run.drawn?.get(digest(field.name))
  return digests?.[0] === HIDDEN ? undefined : digests
}

/** The page was first drawn without this field, because of a `when`. */
export const wasDrawnHidden = (field: FieldState | undefined): boolean =>
  field !== undefined &&
  (field.run.drawn?.get(digest(field.name))?.[0] === HIDDEN || wasDrawnHidden(field.container))

/** For each field in it that the page has digests of, whether it still agrees with them. */
const agreementsIn = (outer: FieldState): boolean[] =>
  outer.all().flatMap((field) => {
    const drawn = !field.node.item && drawnDigests(field)
    if (!drawn)
      return hasNoComparableText(field) && !field.node.readOnly && field.filled ? false : []
    const sent = digestsOf(field)
    return field.node.kind.choices?.multiple
      ? `${drawn.toSorted()}` === `${sent.toSorted()}`
      : agree(drawn, sent)
  })

const differsFromDrawn = (field: FieldState): boolean => agreementsIn(field).includes(false)

/** The page has digests of this row, and every field in it still agrees with them. */
export const isAsDrawn = (row: FieldState): boolean => {
  const agreements = agreementsIn(row)
  return agreements.length > 0 && agreements.every(Boolean)
}

/** A field of the original, or something in it, is not what the page first showed. */
export const hasChangedSinceDrawn = (original: FieldState): boolean =>
  [...(readDrawn(entriesOf(original)) ?? [])].some(([name, now]) => {
    const drawn = original.run.drawn?.get(name)
    return drawn !== undefined && `${drawn}` !== `${now}`
  })

const isInNewRow = (field: FieldState): boolean => {
  const { container } = field
  if (!container) return false
  return container.node.item ? !field.all().some(drawnDigests) : isInNewRow(container)
}

/** The page would have digests of it had it been drawn whole, since no `when` hid it. */
export const lacksDigests = (field: FieldState): boolean =>
  field.run.drawn !== undefined &&
  !drawnDigests(field) &&
  !wasDrawnHidden(field) &&
  !isInNewRow(field)

/** A group is known only by its parts, and the menus of a date only as one. */
const hasOwnDigests = ({ kind, container }: Node): boolean =>
  (!kind.parts || Boolean(kind.join)) && !container?.kind.join

/** The author's layout has no control for it. */
export const wasLeftOut = (field: FieldState): boolean =>
  hasOwnDigests(field.node) && !field.input && lacksDigests(field)

/** The person had no control for it: the author's layout left it out, or it was still hidden. */
export const wasOutOfReach = (field: FieldState): boolean => {
  for (let at: FieldState | undefined = field; at; at = at.container) {
    if (wasHidden(at) || wasLeftOff(at)) return true
  }
  return (!field.input && Boolean(field.options.attrs?.disabled)) || wasLeftOut(field)
}

/** The digests of the record as it is now, for a page with the same layout as the one that was sent. */
export const renewDrawn = (sent: FieldState, original: FieldState): Drawn => {
  const leftOut = sent.all().filter(wasLeftOut)
  const nodes = new Set(leftOut.flatMap(({ node }) => withDescendants(node)))
  const drawn = new Map(readDrawn([writeDrawn([original])]))
  for (const { node, name } of original.all()) if (nodes.has(node)) drawn.delete(digest(name))
  return drawn
}
