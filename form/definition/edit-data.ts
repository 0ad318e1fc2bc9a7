// How the type of `data` differs on a form with `initial`. Each field says so in its `Shape`.
import type { StoredFile } from '../storage/stored-file.ts'
import type { Data, KeyOf, WithMembers } from './data.ts'
import type { Fields, ValueOf } from './field.ts'

/**
 * The part of a field's `Shape` that says whether an edit's `data` may lack it. `BlankKeeps` is for
 * a field whose blank can mean "leave what is stored", as a password's does. A required one is
 * never blank, but is marked in case `eachField` makes it optional.
 */
export type Absence<R, Shown, BlankKeeps> = [Shown] extends [never]
  ? true extends BlankKeeps
    ? [R] extends [true]
      ? { absentIfOptional: true }
      : { absent: true }
    : unknown
  : { absent: true }

/**
 * Where a field's value has files: `true` for the value itself, `[true]` for the entries of a list,
 * `{ scan: true }` for a key of an object, and so on inwards. It is `never` if there are none.
 */
export type FilesOf<F> = F extends { '~types'?: { shape: { files: infer Where } } } ? Where : never

type FilesByKey<F> = {
  -readonly [Name in keyof F as [FilesOf<F[Name]>] extends [never]
    ? never
    : KeyOf<F[Name], Name>]: FilesOf<F[Name]>
} & {}

/** As `FilesOf`, for the object that several fields give. */
export type FilesIn<F> = [keyof FilesByKey<WithMembers<F>>] extends [never]
  ? never
  : FilesByKey<WithMembers<F>>

/** The part of a group's `Shape` that says where its files are. */
export type GroupFiles<Where> = [Where] extends [never] ? unknown : { files: Where }

/** The same for rows, given where the files are in one row. */
export type RowFiles<Where> = [Where] extends [never] ? unknown : { files: [Where] }

type WithStoredFiles<Value, Where> = Where extends true
  ? Value | StoredFile
  : Where extends [infer InEntry]
    ? Value extends readonly (infer Entry)[]
      ? WithStoredFiles<Entry, InEntry>[]
      : Value
    : Value extends object
      ? {
          [Key in keyof Value]: Key extends keyof Where
            ? WithStoredFiles<Value[Key], Where[Key]>
            : Value[Key]
        }
      : Value

/** A single file that is kept is absent. In a list or group it is there, as it is stored. */
type EditValue<F> = [FilesOf<F>] extends [true]
  ? ValueOf<F>
  : WithStoredFiles<ValueOf<F>, FilesOf<F>>

type IsAbsent<F> = F extends { '~types'?: { shape: { absent: true } } } ? true : never

type Flat<T> = { [Key in keyof T]: T[Key] } & {}

type EditDataOf<F> = Flat<
  {
    -readonly [Name in keyof F as true extends IsAbsent<F[Name]>
      ? never
      : KeyOf<F[Name], Name>]: EditValue<F[Name]>
  } & {
    -readonly [Name in keyof F as true extends IsAbsent<F[Name]>
      ? KeyOf<F[Name], Name>
      : never]?: EditValue<F[Name]>
  }
>

/** What valid fields give on an edit: what the person could not see or set is absent. */
export type EditData<F extends Fields> = EditDataOf<WithMembers<F>>

/** `'edit'` is for a form that is given `initial`. */
export type DataMode = 'new' | 'edit'

export type DataFor<F extends Fields, Mode extends DataMode> = Mode extends 'edit'
  ? EditData<F>
  : Data<F>

/**
 * Intersected with a function's options, infers their names as `Given`. Names are known before any
 * callback is typed, so their order does not matter. The second branch is there only to be inferred
 * from: the result is always `unknown`, which leaves the options and their error messages alone.
 */
export type OptionNames<Given extends PropertyKey> = [Given] extends [PropertyKey]
  ? unknown
  : { [Name in Given]?: unknown }

export type ModeOf<Given> = 'initial' extends Given ? 'edit' : 'new'

/**
 * The data of a form: `FormValues<typeof signup>`. Where the form is given `initial` it is
 * `FormValues<typeof profile, 'edit'>`, in which the keys that an edit can leave out are optional.
 */
export type FormValues<Form extends { fields: Fields }, Mode extends DataMode = 'new'> = DataFor<
  Form['fields'],
  Mode
>
