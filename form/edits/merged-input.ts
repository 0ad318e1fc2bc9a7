// What the person would have sent had their page shown the other editor's changes.

import { hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import type { Input } from '../resolver/input.ts'
import type { Edit, ListEdit } from './edit.ts'
import { mergeList } from './list.ts'
import { isRevealed } from './revealed.ts'
import { overwritesUnseen } from './unwitnessed.ts'

const NO_INPUT: Input = { entries: [] }

const withChildren = (input: Input | undefined, children: Iterable<[string, Input]>): Input => ({
  entries: input?.entries ?? [],
  children: new Map([...(input?.children ?? []), ...children]),
})

const HIDDEN_MARKER = withChildren(undefined, [['_off', { entries: [''] }]])

/** A freshly drawn field, sent back untouched. */
const asSent = (field: FieldState): Input => {
  if (!field.shown) return HIDDEN_MARKER
  if (hasNoComparableText(field)) return NO_INPUT
  const children = field.children.map((child): [string, Input] => [child.key, asSent(child)])
  return withChildren({ entries: [...field.texts] }, children)
}

/** A row that is no longer stored can only be added again, so it gives up its key. */
const asNewRow = ({ node: { identity } }: FieldState, row: Input): Input =>
  identity ? withChildren(row, [[identity.key, { entries: [''] }]]) : row

/** What of the person's page beats the record: what they changed on it, or all that it shows. */
export type Keep = 'changes' | 'page'

const mergedList = ({ field, original, drawn, stored, sent }: ListEdit, keep: Keep): Input => {
  const before = keep === 'page' ? stored.map(({ token }) => token) : drawn
  const wanted = sent.filter(({ isIdle }) => !isIdle)
  const { entries } = mergeList(before, stored, wanted, field.node.item !== undefined)
  if (!field.node.item) {
    const offered = new Set([...field.texts, ...(original?.texts ?? [])])
    const keys = entries.map(({ stored, sent }) => `${(stored ?? sent)?.value}`)
    return { ...field.input, entries: keys.filter((key) => offered.has(key)) }
  }
  // Stored rows take the names that the new page's digests are under, and new rows keep clear of those.
  const rows = entries.map(({ stored, sent }, i): [string, Input] => {
    const input = sent?.edit ? mergedInput(sent.edit, keep) : asSent(stored?.row as FieldState)
    return stored?.row ? [stored.row.key, input] : [`m${i}`, asNewRow(field, input)]
  })
  return withChildren(undefined, rows)
}

export const mergedInput = (edit: Edit, keep: Keep): Input => {
  const { field, original, mine, theirs } = edit
  const input = field.input ?? NO_INPUT
  if (isRevealed(field)) return HIDDEN_MARKER
  const isBlankOverTheirs = keep === 'changes' && !field.filled && overwritesUnseen(edit)
  if (original && isBlankOverTheirs) return asSent(original)
  if (edit.shape === 'list') return mergedList(edit, keep)
  if (edit.shape === 'group') {
    const parts = edit.parts.map((part): [string, Input] => [
      part.field.key,
      mergedInput(part, keep),
    ])
    return withChildren(
      input,
      parts.filter(([, part]) => part !== NO_INPUT),
    )
  }
  if (edit.source) return mergedInput(edit.source, keep)
  if (!original || hasNoComparableText(field)) return input
  if (keep === 'page' && field.node.kind.frame !== 'none') return input
  // A hidden input, such as a version, cannot be the person's work even where no digest says so.
  const isMine = mine && (field.node.kind.frame !== 'none' || field.run.drawn !== undefined)
  const isOutdated = theirs || mine || (!field.shown && original.shown)
  return !isMine && isOutdated && original.initial !== undefined ? asSent(original) : input
}
