// When two editors' changes cannot both stand, and how the second is told what the first did.
import { optionLabel } from '../definition/options.ts'
import { type Problem, problem } from '../messages/translate.ts'
import { hasNoComparableText, optionDigest } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { movedFieldsIn } from './compare-rows.ts'
import { allEdits, type Edit, type ListEdit } from './edit.ts'
import { isReordered } from './merge-list.ts'
import { namesItsRow } from './page-digests.ts'

/** The fields that `dependsOn` or a rule ties to one. A computed value is worked out anew instead. */
const tiedTo = (field: FieldState): FieldState[] => {
  const { kind, links, rules } = field.node
  if (kind.computed) return []
  const partners = rules.flatMap(({ owner, members }) =>
    owner === field.node ? [] : members.map(([, node]) => node),
  )
  return [...links.map(({ node }) => node), ...partners].map((node) => field.relative(node))
}

/** The record will keep something here that the person's page did not show. */
const takesTheirs = ({ theirs, mine, list, parts }: Edit): boolean =>
  theirs && (!mine || list !== undefined || parts.some(takesTheirs))

/** Both changed one field, or each changed one of two that make sense only together. */
export const hasClash = (root: Edit): boolean => {
  if (!root.theirs) return false
  const edits = new Map(allEdits(root).map((edit) => [edit.field, edit]))
  const isOverruled = (one: Edit, other: Edit) => one !== other && one.mine && takesTheirs(other)
  return [...edits.values()].some(
    (edit) =>
      edit.clashes ||
      tiedTo(edit.field).some((field) => {
        const other = edits.get(field)
        return other && (isOverruled(edit, other) || isOverruled(other, edit))
      }),
  )
}

const isVisible = (field: FieldState) =>
  field.shown && field.node.kind.frame !== 'none' && !field.options.writeOnly

/** What a field holds, in one line. */
const wordsFor = (field: FieldState): string => {
  const { kind } = field.node
  if (!isVisible(field) || kind.secret || (field.node.readOnly && !namesItsRow(field))) return ''
  const shown = kind.show?.(field)
  if (typeof shown === 'string') return shown
  if (kind.name === 'display') return ''
  const words = kind.choices ? field.chosen.map(optionLabel) : field.children.map(wordsFor)
  return kind.choices || kind.parts || kind.repeat ? words.filter(Boolean).join(', ') : field.text
}

/** "Item 2: Quantity". */
export const titleOf = ({ container, label, node, position }: FieldState): string => {
  const own = node.key ? label : `${label} ${position}`
  const outer = container?.node.item ? container.container : container
  return outer?.container ? `${titleOf(outer)}: ${own}` : own
}

const changeTo = (original: FieldState): Problem[] => {
  const params = { label: titleOf(original), value: wordsFor(original) }
  return isVisible(original) ? [problem(params.value ? 'editChanged' : 'editCleared', params)] : []
}

const listChanges = ({ field, original }: Edit, { drawn, stored, sent }: ListEdit): Problem[] => {
  const label = titleOf(field)
  const words = new Map(
    [...field.offered, ...(original?.offered ?? [])].map((option) => [
      optionDigest(option),
      optionLabel(option),
    ]),
  )
  for (const { token, edit } of sent) if (edit) words.set(token, wordsFor(edit.field))
  for (const { token, row } of stored) if (row) words.set(token, wordsFor(row))
  const now = stored.map(({ token }) => token)
  const wasDrawn = new Set(drawn)
  const isStored = new Set(now)
  const wasSent = new Set(sent.map(({ token }) => token))
  const tell = (code: string) => (token: string) =>
    words.get(token) ? problem(code, { label, value: words.get(token) as string }) : []
  const inRemovedRows = stored.flatMap(({ token, row }) => {
    if (!row || !wasDrawn.has(token) || wasSent.has(token)) return []
    const moved = movedFieldsIn(row, field)
    return row.all().flatMap((part) => (moved.includes(part.name) ? changeTo(part) : []))
  })
  return [
    ...now.filter((token) => !wasDrawn.has(token)).flatMap(tell('editAdded')),
    ...drawn.filter((token) => !isStored.has(token)).flatMap(tell('editRemoved')),
    ...(field.node.item && isReordered(drawn, now) ? [problem('editMoved', { label })] : []),
    ...inRemovedRows,
  ]
}

const theirChanges = (edit: Edit): Problem[] => {
  const { original, theirs, parts, list } = edit
  if (!original || !theirs) return []
  if (!list && parts.length === 0) return changeTo(original)
  return [...(list ? listChanges(edit, list) : []), ...parts.flatMap(theirChanges)]
}

/** What is stored wherever the submit would change it. */
const storedValues = (edit: Edit): Problem[] => {
  const { field, original, mine, theirs, clashes, parts, list } = edit
  const isWhole = list ? clashes || !field.run.page.drawn : parts.length === 0
  if (!isWhole) return parts.flatMap(storedValues)
  if (!mine || !original || !isVisible(original) || hasNoComparableText(original)) return []
  if (field.run.page.drawn && !theirs) return []
  const value = wordsFor(original) || field.run.say('unanswered')
  return [problem('editDiffers', { label: titleOf(original), value })]
}

/** The lines that head a form which was not saved because the record had changed under it. */
export const conflictProblems = (edit: Edit): Problem[] => {
  const { drawn, saved, hasUnknownSaves } = edit.field.run.page
  // Nobody can tell whose change a difference is.
  if (saved || hasUnknownSaves) return [problem('editOutdated'), ...storedValues(edit)]
  return [problem('editConflict'), ...(drawn ? theirChanges(edit) : storedValues(edit))]
}
