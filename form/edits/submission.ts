import { snapshot, type Values } from '../../utils/same.ts'
import { optionLabel } from '../definition/options.ts'
import type { StoredFile } from '../storage/stored-file.ts'
import { changeFor, changesFor, partsOf, valuesOf } from './changes.ts'
import { type Edit, editsIn, keyOf } from './edit.ts'

interface Facts {
  /** The `value` of the button that was pressed. */
  readonly button: string | undefined
  /** The names of the fields that the person changed, and of the groups and rows they are in. */
  readonly changed: readonly string[]
  /** The labels of chosen options by field name: a list where several can be chosen. */
  readonly labels: Readonly<Record<string, string | string[]>>
}

/** A list of files keeps the stored ones that remain, before the new ones. */
type WithStoredFiles<Data> = {
  [Key in keyof Data]: [NonNullable<Data[Key]>] extends [File[]]
    ? (File | StoredFile)[] | Extract<Data[Key], null>
    : Data[Key]
}

interface Patch<Data> {
  /** The part of `data` that the person changed. A list or group in it has what they left alone as stored. */
  readonly patch: Partial<WithStoredFiles<Data>>
}

/** What else is known about a valid submit. `Data` is the type of the form's data. */
export type Submission<Data = never> = Facts &
  ([Data] extends [never] ? Partial<Patch<Values>> : Patch<Data>)

const changedIn = (edit: Edit): string[] =>
  editsIn(edit).flatMap((inner) => {
    const { field, shape, given } = inner
    if (keyOf(field) === undefined || field.spare) return []
    const within = changedIn(inner)
    // A default that was cleared is in `patch`, but does not differ from `initial`.
    const differs = (field.filled || field.initial != null) && changeFor(inner, given)
    return (shape === 'group' ? within.length > 0 : differs) ? [field.name, ...within] : []
  })

export const submissionOf = (edit: Edit, button: string | undefined): Submission<Values> => {
  let patch: Values | undefined
  return {
    button,
    get patch() {
      patch ??= valuesOf(changesFor(partsOf(edit), snapshot(edit.given) as Values))
      return patch
    },
    get changed() {
      return changedIn(edit)
    },
    get labels() {
      const labels: Record<string, string | string[]> = {}
      for (const { name, chosen, decoded, startValue } of edit.field.all()) {
        const texts = chosen.map(optionLabel)
        if (texts[0] !== undefined)
          labels[name] = Array.isArray(decoded ?? startValue) ? texts : texts[0]
      }
      return labels
    },
  }
}
