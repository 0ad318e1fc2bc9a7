// The types that a set of fields gives rise to.
import type { Fields, ValueOf } from './field.ts'

type KeyOf<F, Name> = F extends { '~types'?: { key: infer Key } }
  ? Key extends string
    ? Key
    : Key extends false
      ? never
      : Name
  : Name

/** What valid fields give. The `& {}` makes editors show the object rather than this name. */
export type Data<F extends Fields> = {
  -readonly [Name in keyof F as KeyOf<F[Name], Name>]: ValueOf<F[Name]>
} & {}

/** Any part of a value, to start a form with. A database gives `string` where options are literal. */
export type Draft<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends File | Date
      ? T
      : T extends readonly (infer Item)[]
        ? readonly Draft<Item>[]
        : T extends object
          ? { readonly [K in keyof T]?: Draft<T[K]> | null | undefined }
          : T

/** The names of fields, with those inside groups as `address.city`. */
export type Names<F> = {
  [Name in keyof F & string]:
    | Name
    | (F[Name] extends { '~types'?: { shape: { parts: infer Parts } } }
        ? `${Name}.${Names<Parts>}`
        : never)
}[keyof F & string]

/** The data of a form: `FormValues<typeof signup>`. */
export type FormValues<Form extends { fields: Fields }> = Data<Form['fields']>
