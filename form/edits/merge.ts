// Lays the person's changes over the record as it is now, by making the post that they would have
// sent from a fresh page. The whole form then judges that.
import { digest } from '../../utils/digest.ts'
import type { FieldState } from '../resolver/field-state.ts'
import type { Input } from '../resolver/input.ts'
import { shareOriginal } from '../resolver/original.ts'
import { isAnswered, presenceOf } from '../resolver/page.ts'
import { rerun } from '../resolver/run.ts'
import { allEdits, type Edit, type ListEdit } from './edit.ts'
import { type MergedEntry, mergeList } from './merge-list.ts'
import { byName, entriesOf } from './page-digests.ts'

const UNTOUCHED: Input = { entries: [], presence: 'untouched' }

const withChildren = (input: Input | undefined, children: Iterable<[string, Input]>): Input => ({
  entries: input?.entries ?? [],
  children: new Map([...(input?.children ?? []), ...children]),
})

const mergedTicks = ({ field, original }: Edit, list: ListEdit): Input => {
  const onOffer = new Map(original?.texts.map((text) => [digest(text), text]))
  const entries = mergeList(list, false).flatMap(
    ({ token, sent, stored }) =>
      (stored && field.failed ? onOffer.get(token) : (sent?.text ?? onOffer.get(token))) ?? [],
  )
  return { ...field.input, entries }
}

/** Stored rows take the names that a fresh page gives them. */
const mergedRow = (
  rows: FieldState,
  { stored, sent }: MergedEntry,
  isGone: boolean,
): [string, Input] => {
  const { identity } = rows.node
  if (!sent?.edit) return [stored?.row?.key as string, UNTOUCHED]
  const input = mergedInput(sent.edit)
  const withKey = (text: string) =>
    identity ? withChildren(input, [[identity.key, { entries: [text] }]]) : input
  if (stored?.row)
    return [stored.row.key, withKey(identity ? stored.row.child(identity.key).text : '')]
  const { key, recordKey } = sent.edit.field
  // A row that someone else has removed can only be added again, under a new name and with no key.
  return isGone || recordKey !== undefined ? [`m${key}`.slice(0, 200), withKey('')] : [key, input]
}

const mergedRows = ({ field }: Edit, list: ListEdit): Input => {
  // What was typed into a row that is gone is not lost.
  const restored = list.sent.filter(({ token, edit }) => edit?.mine && list.gone?.has(token))
  const drawn = list.drawn.filter((token) => !restored.some((row) => row.token === token))
  const rows = mergeList({ ...list, drawn }, true).map((entry) =>
    mergedRow(field, entry, list.gone?.has(entry.token) === true),
  )
  return withChildren(undefined, rows)
}

const mergedInput = (edit: Edit): Input => {
  const { field, original, mine, theirs, parts, list } = edit
  const input = field.input ?? { entries: [] }
  // Without digests nothing says whose a hidden input is, but it cannot be the person's work.
  const isStale = field.node.kind.name === 'hidden' && !field.run.page.drawn && mine
  if (isStale && original?.initial !== undefined) return UNTOUCHED
  if (theirs && !mine && parts.length === 0) return UNTOUCHED
  if (!isAnswered(field)) return { ...input, presence: presenceOf(field) }
  if (list) return field.node.item ? mergedRows(edit, list) : mergedTicks(edit, list)
  return withChildren(
    input,
    parts.map((part) => [part.field.key, mergedInput(part)]),
  )
}

/** The page lacks something that the record has: another editor's change, or a row that it does not draw. */
export const needsMerging = (edit: Edit): boolean =>
  edit.theirs ||
  allEdits(edit).some(
    ({ field, list }) => field.node.item && list && list.stored.length > list.drawn.length,
  )

/** The form with both editors' changes in it, unresolved. */
export const merged = (edit: Edit): FieldState => {
  const { field, original } = edit
  const entries = original ? entriesOf(original) : []
  // A tick that the person took away goes, even if its option has been retired since.
  for (const { field, original, list } of allEdits(edit)) {
    if (!list || !original || field.node.item) continue
    const sent = new Set(list.sent.map(({ token }) => token))
    const now = entriesOf(original)[0]?.[1] ?? []
    entries.push([
      original.name,
      [...new Set([...now, ...list.drawn.filter((token) => !sent.has(token))])],
    ])
  }
  const page = {
    ...field.run.page,
    drawn: original && byName(entries),
    saved: undefined,
    hasUnknownSaves: false,
  }
  const root = rerun(field, { input: mergedInput(edit), page, isMerged: true })
  shareOriginal(field, root)
  return root
}
