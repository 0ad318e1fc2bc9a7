// Puts into words what someone else changed while the person was editing.

import { digest } from '../../utils/digest.ts'
import { optionKey, optionLabel } from '../definition/options.ts'
import { type Problem, problem } from '../messages/translate.ts'
import { hasNoComparableText } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { type Edit, editsIn, type ListEdit, underlying } from './edit.ts'
import { isReordered } from './list.ts'
import { overwritesUnseen } from './unwitnessed.ts'

const isVisible = (field: FieldState) =>
  field.shown &&
  field.node.kind.frame !== 'none' &&
  !field.options.writeOnly &&
  !hasNoComparableText(field)

/** What a field holds, in one line. */
const wordsFor = (field: FieldState): string => {
  const { kind } = field.node
  if (!isVisible(field)) return ''
  const shown = kind.show?.(field)
  if (typeof shown === 'string') return shown
  const words = kind.choices ? field.chosen.map(optionLabel) : field.children.map(wordsFor)
  return kind.choices || kind.parts || kind.repeat ? words.filter(Boolean).join(', ') : field.text
}

/** "Item 2: Quantity". */
const titleOf = ({ container, label, node, position }: FieldState): string => {
  const own = node.key ? label : `${label} ${position}`
  const around = container?.node.item ? container.container : container
  return around?.container ? `${titleOf(around)}: ${own}` : own
}

const listChanges = ({ field, original, drawn, stored, sent }: ListEdit): Problem[] => {
  const label = titleOf(field)
  const labels = new Map(
    [...field.offered, ...(original?.offered ?? [])].map((option) => [
      digest(optionKey(option)),
      optionLabel(option),
    ]),
  )
  for (const { token, edit } of sent) if (edit) labels.set(token, wordsFor(edit.field))
  for (const { token, row } of stored) if (row) labels.set(token, wordsFor(row))
  const now = stored.map(({ token }) => token)
  const tell = (code: string, tokens: readonly string[], others: readonly string[]) =>
    tokens.flatMap((token) => {
      const value = !others.includes(token) && labels.get(token)
      return value ? problem(code, { label, value }) : []
    })
  const moved = field.node.item && isReordered(drawn, now) ? [problem('editMoved', { label })] : []
  return [...tell('editAdded', now, drawn), ...tell('editRemoved', drawn, now), ...moved]
}

/** What is stored wherever the submit would change it. */
export const storedValues = (edit: Edit): Problem[] => {
  const { field, original, mine } = edit
  const source = underlying(edit)
  if (source.shape === 'group') return source.parts.flatMap(storedValues)
  if (!mine || !original || !isVisible(original)) return []
  const value = wordsFor(original) || field.run.say('unanswered')
  return [problem('editDiffers', { label: titleOf(original), value })]
}

export const theirChanges = (edit: Edit): Problem[] => {
  const { field, original } = edit
  // Without digests nobody can tell whose change a difference is.
  if (!field.run.drawn || overwritesUnseen(edit)) return storedValues(edit)
  const source = underlying(edit)
  if (source.shape === 'group') return source.parts.flatMap(theirChanges)
  if (!original || !isVisible(original)) return []
  const params = { label: titleOf(original), value: wordsFor(original) }
  if (source.shape === 'list') {
    return [...(edit.theirs ? listChanges(source) : []), ...editsIn(source).flatMap(theirChanges)]
  }
  const wasRevealed = !field.shown && !edit.mine && original.filled
  if (!edit.theirs && !wasRevealed) return []
  return [problem(params.value ? 'editChanged' : 'editCleared', params)]
}
