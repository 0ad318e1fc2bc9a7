// What `onSubmit` is given.
import { snapshot, type Values } from '../../utils/same.ts'
import { optionLabel } from '../definition/options.ts'
import type { Answer } from '../records/changes.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { isEdit } from '../resolver/original.ts'
import { validValueOf } from '../resolver/valid-values.ts'
import type { StoredFile } from '../storage/stored-file.ts'

interface Facts {
  /** A UUID that names this post, and is the same for a repeat of it. A unique index can hold it. */
  readonly id: string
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

const define = (data: Values, key: string, value: unknown): void => {
  Object.defineProperty(data, key, { value, enumerable: true, writable: true, configurable: true })
}

/** Gives `data` a key that is not enumerable until the program may have changed its value. */
const defineUnwritten = (data: Values, key: string, value: unknown): void => {
  const set = (assigned: unknown) => define(data, key, assigned)
  const get = () => {
    // Whoever reads a list or a group can add to it.
    if (typeof value === 'object') set(value)
    return value
  }
  Object.defineProperty(data, key, { get, set, configurable: true })
}

/**
 * The form's values. Those of an edit can be written over their record: what the person could not
 * see or set is absent, and a stored NULL that its field reads as `false`, `''` or `[]` stays NULL.
 */
export const dataOf = (root: FieldState, { parts = new Map() }: Answer): Values => {
  if (!isEdit(root)) return snapshot(validValueOf(root)) as Values
  const data = {}
  for (const [key, { value, stored, isAbsent, isChanged }] of parts) {
    if (isAbsent) continue
    const standsForNull = !isChanged && stored === null && value !== null
    if (standsForNull) defineUnwritten(data, key, snapshot(value))
    else define(data, key, snapshot(value))
  }
  return data
}

export const patchOf = ({ parts = new Map() }: Answer): Values =>
  Object.fromEntries(
    [...parts].flatMap(([key, { isChanged, next }]) => (isChanged ? [[key, snapshot(next)]] : [])),
  )

const changedIn = ({ parts, rows = [] }: Answer): string[] =>
  [...(parts?.values() ?? rows)].flatMap((answer) => {
    if (!answer.isChanged) return []
    const within = changedIn(answer)
    // A default that was cleared is in `patch`, but does not differ from `initial`.
    const isCleared = answer.stored == null && (answer.value ?? false) === false
    const isAsStored = answer.parts && answer.stored !== undefined ? within.length === 0 : isCleared
    return isAsStored ? [] : [answer.name, ...within]
  })

const labelsIn = (root: FieldState): Facts['labels'] => {
  const labels: Record<string, string | string[]> = {}
  for (const { name, chosen, decoded, startValue } of root.all()) {
    const texts = chosen.map(optionLabel)
    if (texts[0] === undefined) continue
    labels[name] = Array.isArray(decoded ?? startValue) ? texts : texts[0]
  }
  return labels
}

export const submissionOf = (
  root: FieldState,
  answers: Answer,
  facts: Pick<Facts, 'id' | 'button'>,
): Submission<Values> => {
  let patch: Values | undefined
  return {
    ...facts,
    get patch() {
      patch ??= patchOf(answers)
      return patch
    },
    get changed() {
      return changedIn(answers)
    },
    get labels() {
      return labelsIn(root)
    },
  }
}
