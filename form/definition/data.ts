// The types that a set of fields gives rise to.
import type { StoredFile } from '../storage/stored-file.ts'
import type { Field, Fields, StoreKey, ValueOf } from './field.ts'

export type KeyOf<F, Name> = F extends { '~types'?: { key: infer Key } }
  ? Key extends string
    ? Key
    : Key extends false
      ? never
      : Name
  : Name

/** What valid fields give. The `& {}` makes editors show the object rather than this name. */
export type Data<F extends Fields> = DataOf<WithMembers<F>>

type DataOf<F> = {
  -readonly [Name in keyof F as KeyOf<F[Name], Name>]: ValueOf<F[Name]>
} & {}

/** The fields of a section that may be hidden. */
type Nullable<F> = {
  [Name in keyof F]: F[Name] extends Field<infer Value, infer Key extends StoreKey, infer Shape>
    ? Field<Value | null, Key, Shape & { absent: true }>
    : never
}

/** A function for each section. Inferring one parameter from them all intersects their fields. */
type Sections<F> = F extends {
  '~types'?: { shape: { members: infer Members; conditional: infer Conditional } }
}
  ? (
      members: Conditional extends true ? Nullable<WithMembers<Members>> : WithMembers<Members>,
    ) => void
  : never

/** Fields together with those in their sections. */
export type WithMembers<F> = [Sections<F[keyof F]>] extends [never]
  ? F
  : [Sections<F[keyof F]>] extends [(members: infer Members) => void]
    ? F & Members
    : F

/** The valid part of a form's data. */
export type ValidPart<T> = T extends File | Date
  ? T
  : T extends readonly (infer Item)[]
    ? (ValidPart<Item> | undefined)[]
    : T extends object
      ? { [K in keyof T]?: ValidPart<T[K]> }
      : T

/**
 * Any part of a value, to start a form with. A database gives `string` where options are literal,
 * 0 or 1 for a boolean, a `Date` for ISO text, and a number as a number, a bigint or its digits.
 */
export type Draft<T> = T extends string
  ? string extends T
    ? string | number | bigint | Date
    : string
  : T extends number
    ? number | bigint | `${number}`
    : T extends boolean
      ? boolean | number
      : T extends File
        ? File | StoredFile
        : T extends Date
          ? T
          : T extends readonly (infer Item)[]
            ? readonly Draft<Item>[]
            : T extends object
              ? { readonly [K in keyof T]?: Draft<T[K]> | null | undefined }
              : T

/** The names of fields, with those inside groups as `address.city`. */
export type Names<F> = NamesOf<WithMembers<F>>

type NamesOf<F> = {
  [Name in keyof F & string]:
    | Name
    | (F[Name] extends { '~types'?: { shape: { parts: infer Parts } } }
        ? `${Name}.${Names<Parts>}`
        : never)
}[keyof F & string]
