// A page that stays after its save, or that Back returns to, still has its first digests. A value that
// is put back there looks untouched, and an added row looks new again. Nothing tells that from another
// editor's work, so the person is asked.
import type { FormDefinition } from '../definition/form.ts'
import { problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import type { Input } from '../resolver/input.ts'
import { resolveForm } from '../resolver/run.ts'
import { compare } from './compare.ts'
import { mergedForm } from './conflict.ts'
import { wasSentBefore } from './drawn.ts'
import type { Edit } from './edit.ts'
import { mergedInput } from './merged-input.ts'
import { storedValues } from './their-changes.ts'

/** All the texts in order, whatever their rows are called. */
const textsIn = ({ entries, children }: Input): unknown[] => [
  entries,
  ...[...(children?.values() ?? [])].map(textsIn),
]

/** The page has been sent before, and saving its changes would not give the record that it shows. */
export const isOutdated = (edit: Edit): boolean =>
  edit.theirs &&
  wasSentBefore(edit.field) &&
  JSON.stringify(textsIn(mergedInput(edit, 'changes'))) !==
    JSON.stringify(textsIn(mergedInput(edit, 'page')))

/** The page as it was sent, with what the record has instead. It can be saved as it stands. */
export const outdatedForm = async (form: FormDefinition, edit: Edit): Promise<FieldState> => {
  const page = mergedForm(edit, 'page')
  await resolveForm(form, page)
  const differences = storedValues(await compare(page))
  page.problems = [problem('editOutdated'), ...differences, ...page.problems]
  return page
}
