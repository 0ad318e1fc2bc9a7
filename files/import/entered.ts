// A saver asks the context how each value was entered: on which zone's clock, and whether a person
// wrote it, in which case it is refused rather than rounded. An imported row must answer as a form does.
import { noteEdit } from '../../form/edits/changes-in.ts'
import { type Edit, keyOf } from '../../form/edits/edit.ts'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { rerun } from '../../form/resolver/run.ts'
import type { Values } from '../../utils/same.ts'

/** What each of a row's fields read, before any schema. It is all that is kept of them until the save. */
export const decodedIn = ({ children }: FieldState): Values =>
  Object.fromEntries(children.map(({ key, decoded }) => [key, decoded]))

/** Tells the next save about a row. All of its `data` is to be written, and nobody else is editing. */
export const noteRow = (blank: FieldState, data: Values, decoded: Values): void => {
  const root = rerun(blank, {})
  const common = { original: undefined, mine: false, theirs: false }
  const parts = [...root.node.parts.keys()].flatMap((key): Edit[] => {
    const field = root.child(key)
    const name = keyOf(field)
    if (name === undefined || !Object.hasOwn(data, name)) return []
    field.decoded = decoded[key]
    field.blank = false
    const value = data[name]
    return [{ ...common, shape: 'value', field, given: value, value, changed: true }]
  })
  noteEdit(root.c, { ...common, shape: 'group', field: root, given: data, parts })
}
