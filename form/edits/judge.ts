// The first two steps of a save: lay the person's changes over the record, and judge the result.
import { digest } from '../../utils/digest.ts'
import type { FormDefinition } from '../definition/form.ts'
import { dataKeyOf } from '../definition/plan.ts'
import { problem } from '../messages/translate.ts'
import { loadedIn } from '../records/loaded.ts'
import { digestsOf } from '../resolver/digests.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { isEdit, originalOf } from '../resolver/original.ts'
import { hadOtherFields, wasDrawnBlank, wasDrawnHidden } from '../resolver/page.ts'
import { resolve } from '../resolver/resolve.ts'
import { rerun, resolveForm } from '../resolver/run.ts'
import { compare } from './compare.ts'
import { conflictProblems, hasClash } from './conflict.ts'
import { droppedTexts } from './dropped.ts'
import { allEdits, type Edit } from './edit.ts'
import { merged, needsMerging } from './merge.ts'
import { byName, type DigestEntry, entriesOf, writeDigests } from './page-digests.ts'
import { askForPasswords } from './unseen.ts'

export interface Verdict {
  /** The form that was judged. It is the one to draw if it has failed. */
  root: FieldState
  /** What it does to the record, unless the person must first be told of another editor's work. */
  edit?: Edit
  /** What the person did to their page, and whether the record has moved under it. */
  sent?: Edit
}

/** A page that was drawn without the record, which exists by now, showed the blank form. */
const withBlankDigests = async (root: FieldState): Promise<void> => {
  const { page } = root.run
  if (page.drawn || !wasDrawnBlank(page.id) || !isEdit(root)) return
  const blank = originalOf(rerun(root, { initial: undefined })) as FieldState
  await resolve(blank)
  root.run.page = { ...page, drawn: byName(entriesOf(blank)) }
}

/**
 * Resolves a submit. `isRefused` says that a saver has already found a conflict.
 * Where the record has moved, the form that is judged has both editors' changes in it.
 */
export const judge = async (
  form: FormDefinition,
  page: FieldState,
  { isRefused = false, runsCheck = true } = {},
): Promise<Verdict> => {
  const resolveAll = (root: FieldState) => (runsCheck ? resolveForm(form, root) : resolve(root))
  await withBlankDigests(page)
  await resolve(page)
  if (page.run.page.drawn && !isEdit(page)) {
    page.problems = [problem('editGone'), ...page.problems]
    return { root: page }
  }
  if (runsCheck && page.failed && !isEdit(page) && !hadOtherFields(page)) return { root: page }
  const sent = await compare(page)
  const dropped = droppedTexts(sent)
  const isConflict = isRefused || hasClash(sent)
  if (!isConflict && dropped.length === 0 && !needsMerging(sent)) {
    await resolveAll(page)
    return { root: page, edit: sent, sent }
  }
  const root = merged(sent)
  await resolveAll(root)
  // Their change and mine may each be fine, and together fail a check.
  const isBroken = runsCheck && root.failed && sent.theirs && !page.failed
  if (isConflict || isBroken)
    root.problems = [...conflictProblems(sent), ...dropped, ...root.problems]
  else if (dropped.length > 0) root.problems = [problem('unseen'), ...dropped, ...root.problems]
  else return { root, edit: await compare(root), sent }
  askForPasswords(root)
  return { root, sent }
}

const isInAddedRow = (field: FieldState): boolean =>
  field.container !== undefined &&
  (field.container.node.item ? field.recordKey === undefined : isInAddedRow(field.container))

/** What a later post of the same page is compared with, once this one has been accepted. */
export const savedDigests = (sent: Edit): string => {
  const { c, run } = sent.field
  const entries = allEdits(sent).flatMap(({ field, mine, parts, list }): DigestEntry[] => {
    const { name, node } = field
    if (node.kind.name === 'hidden' && !mine) {
      // A saver may have given it another value, as it does a version.
      const key = dataKeyOf(node) as string
      const record = [...loadedIn(c).values()].find(({ written }) => written.has(key))
      return record ? [[name, [digest(`${record.written.get(key)}`)]]] : []
    }
    // The page has no digests of what it revealed or added.
    const isNew = field.shown && (wasDrawnHidden(field) || isInAddedRow(field))
    if (!(mine || isNew) || (parts.length > 0 && !list)) return []
    return [[name, node.item ? [] : digestsOf(field)]]
  })
  return writeDigests(new Map([...(run.page.saved ?? []), ...byName(entries)]))
}
