// Two editors' changes are merged, unless the record that they would make is one nobody has validated.
import type { FormDefinition } from '../definition/form.ts'
import { problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { rerun, resolveForm } from '../resolver/run.ts'
import { renewDrawn } from './drawn.ts'
import { allEdits, type Edit, editsIn, underlying } from './edit.ts'
import { type Keep, mergedInput } from './merged-input.ts'
import { theirChanges } from './their-changes.ts'
import { tiesIn } from './ties.ts'
import { overwritesUnseen } from './unwitnessed.ts'

/** The record will keep or lose something here that the person's page did not show. */
const takesTheirs = (edit: Edit): boolean => {
  if (!edit.theirs) return false
  const source = underlying(edit)
  if (source.shape === 'group') return editsIn(source).some(takesTheirs)
  // Hiding a field clears it, and with it work that the person never saw.
  return source.shape === 'list' || !edit.mine || !edit.field.shown
}

/** The form with both editors' changes in it, as if it had been drawn from the record now. */
export const mergedForm = (edit: Edit, keep: Keep = 'changes'): FieldState => {
  const drawn = edit.original && renewDrawn(edit.field, edit.original)
  return rerun(edit.field, { input: mergedInput(edit, keep), drawn })
}

export const isConflict = async (form: FormDefinition, edit: Edit): Promise<boolean> => {
  if (allEdits(edit).some(overwritesUnseen)) return true
  if (!edit.mine || !takesTheirs(edit)) return false
  if (tiesIn(edit).some(([one, other]) => one.mine && takesTheirs(other))) return true
  // A check on the form, a group or a list may tie any fields together.
  const merged = mergedForm(edit)
  await resolveForm(form, merged)
  return merged.failed
}

/** The form to draw after a conflict. It says what the other editor changed, and can be saved. */
export const conflictForm = async (form: FormDefinition, edit: Edit): Promise<FieldState> => {
  const merged = mergedForm(edit)
  await resolveForm(form, merged)
  merged.problems = [problem('editConflict'), ...theirChanges(edit), ...merged.problems]
  return merged
}
