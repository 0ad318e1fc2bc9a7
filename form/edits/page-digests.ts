// Writes the digests that an edit page carries in `_drawn`. resolver/page.ts reads them.
import { digest } from '../../utils/digest.ts'
import type { Node } from '../definition/plan.ts'
import { agree, digestsOf, hasNoComparableText, shownDigest } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { textsOf } from '../resolver/input.ts'
import { originalOf } from '../resolver/original.ts'
import {
  around,
  type Digests,
  drawnDigests,
  HIDDEN,
  isAnswered,
  isStale,
  OFF,
  offKeyOf,
  REVEALED,
  ROW_COUNT,
} from '../resolver/page.ts'

/** A field's name, and its digests. */
export type DigestEntry = readonly [name: string, digests: readonly string[]]

export const byName = (entries: readonly DigestEntry[]): Digests =>
  new Map(entries.map(([name, digests]) => [digest(name), digests]))

export const writeDigests = (digests: Digests): string =>
  [...digests].map(([name, own]) => [name, ...own].join('.')).join('_')

/** The rows of a freshly drawn list that stand for stored ones, unlike spare and default rows. */
export const storedRows = (rows: FieldState): readonly FieldState[] => {
  const { initial, shown, options, node } = rows
  if (!shown || initial == null || options.forceDefault) return []
  return rows.children.filter(
    (row) =>
      row.recordKey !== undefined &&
      (!node.identity || row.child(node.identity.key).initial != null),
  )
}

/** A stored row is known by its primary key, and without one by what it holds. */
const rowDigest = (row: FieldState): string =>
  digest(row.container?.node.identity ? row.key : digestsOf(row).join())

/** A layout that draws the fields of rows without keys one by one says how many rows there are. */
export const rowCountEntry = (rows: FieldState): DigestEntry => [
  `${rows.name}.${ROW_COUNT}`,
  [`${storedRows(rows).length}`],
]

const isInKeylessRow = ({ container }: Node): boolean =>
  container !== undefined && (container.item ? !container.identity : isInKeylessRow(container))

/** A read-only name may be all that tells one row without a key from another. */
export const namesItsRow = ({ node }: FieldState): boolean =>
  node.readOnly && !node.kind.computed && node.kind.frame !== 'none' && isInKeylessRow(node)

/** A `when` without parents hides it, and leaves no marker on the page. */
const isOffUnmarked = (field: FieldState): boolean =>
  !field.shown &&
  field.options.when !== undefined &&
  field.node.links.length === 0 &&
  around(field)?.shown === true

const ownEntriesOf = (field: FieldState): DigestEntry[] => {
  const { name, shown, node } = field
  const { kind, members, nested } = node
  if (shown && namesItsRow(field)) return [[name, [shownDigest(field)]]]
  if (hasNoComparableText(field)) return []
  if (kind.members) return members.flatMap((member) => entriesOf(field.relative(member)))
  if (!shown) return [[name, [HIDDEN]]]
  if (kind.repeat) {
    const rows = storedRows(field)
    return [[name, rows.map(rowDigest)], ...rows.flatMap(entriesOf)]
  }
  if (kind.parts && !kind.join) return field.children.flatMap(entriesOf)
  return [[name, digestsOf(field)], ...nested.flatMap((inner) => entriesOf(field.relative(inner)))]
}

/** The digests of a field that was drawn from the record, and of all that is in it. */
export const entriesOf = (field: FieldState): DigestEntry[] =>
  isOffUnmarked(field)
    ? [[`${field.name}.${OFF}`, []], ...ownEntriesOf(field)]
    : ownEntriesOf(field)

/** The digests of what a later page has in this field, and the earlier ones lacked. */
export const newEntriesOf = (field: FieldState): DigestEntry[] => {
  if (field.stages.resolve === 'due' || !field.shown || !originalOf(field)) return []
  if (isAnswered(field)) return field.children.flatMap(newEntriesOf)
  if (field.source === 'prefill') return []
  // The first entry stands in for a group's earlier one, which said that it was hidden.
  return [[field.name, []], [`${field.name}.${REVEALED}`, []], ...entriesOf(field)]
}

/** Ticks that came back, but whose options have been retired since. The next page cannot show them. */
const retiredTicks = (field: FieldState): string[] => {
  const { node, shown, unbound, input } = field
  if (!node.kind.choices?.multiple || !shown || unbound || field.stages.resolve === 'due') return []
  // If Country changed, the old Regions are invalid, not retired, and go with that change.
  const parents = node.ancestors.flatMap((parent) => field.relative(parent).all())
  const isAsDrawn = (parent: FieldState) => {
    const drawn = drawnDigests(parent)
    return !drawn || agree(parent, drawn, digestsOf(parent))
  }
  const chosen = digestsOf(field)
  const lost = textsOf(input)
    .map(digest)
    .filter((tick) => !chosen.includes(tick))
  return parents.every(isAsDrawn) ? lost : []
}

/** Agrees with no value, so the field counts as changed both by the person and by someone else. */
const UNKNOWN_DIGEST = 'unknown'

/** The digests that were sent, for the next page. They say which `fields` it hides without a marker. */
export const carriedDigests = (drawn: Digests, fields: readonly FieldState[]): Digests => {
  const next = new Map(drawn)
  for (const field of fields.flatMap((field) => field.all())) {
    if (isStale(field)) {
      // The menus of a date are judged as one.
      const whole = field.container?.node.kind.join ? field.container : field
      next.set(digest(whole.name), [UNKNOWN_DIGEST])
    }
    const retired = retiredTicks(field)
    const ticks = retired.length > 0 && drawnDigests(field)
    // Their absence from the next post must not pass for unticking.
    if (ticks)
      next.set(
        digest(field.name),
        ticks.filter((tick) => !retired.includes(tick)),
      )
    if (!field.options.when || field.stages.initialise === 'due') continue
    if (isOffUnmarked(field)) next.set(offKeyOf(field), [])
    else next.delete(offKeyOf(field))
  }
  return next
}
