// What `fieldsOf` takes for each column, and the field that it makes of it.

import type { Column, Table } from 'drizzle-orm'
import type { SelectOptions } from '../fields/choice/select.tsx'
import type { ChooserOptions } from '../fields/chooser/chooser.tsx'
import type { DateOptions, TimeOptions } from '../fields/date/date.tsx'
import type { MoneyOptions } from '../fields/number/money.tsx'
import type { DecimalOptions } from '../fields/number/number.ts'
import type { TextOptions } from '../fields/text/text.tsx'
import type { Absence } from '../form/definition/edit-data.ts'
import type {
  AnyField,
  Field,
  FieldOptions,
  Requirement,
  StoreKey,
} from '../form/definition/field.ts'
import type { Loader, Option, OptionSource, OptionValue } from '../form/definition/options.ts'
import type { FilledValues, NoParents, Parents } from '../form/definition/parents.ts'
import type { Schema, SchemaFor } from '../form/validation/schema.ts'
import type { Columns } from './record-types.ts'

/** What the column's own kind of field gives. */
type Own<C extends Column> = C['_']['dataType'] extends 'date' | 'bigint' ? string : C['_']['data']

type Mappable = 'string' | 'number' | 'boolean' | 'date' | 'bigint'

type KindOptions<C extends Column> = C['_']['dataType'] extends 'number'
  ? DecimalOptions
  : C['_']['dataType'] extends 'boolean'
    ? unknown
    : C['_']['columnType'] extends `${string}${'Numeric' | 'Decimal' | 'BigInt'}${string}`
      ? MoneyOptions
      : C['_']['columnType'] extends `${string}${'Date' | 'Time'}${string}`
        ? DateOptions & TimeOptions
        : TextOptions & { keepEmpty?: boolean }

type Offer<O, Values> = readonly O[] | Loader<O, Values> | OptionSource<O, Values>

type OptionsFor<C extends Column, D extends Parents> = KindOptions<C> &
  SelectOptions &
  ChooserOptions & { options?: Offer<Option, FilledValues<D>> } & Omit<
    FieldOptions<Own<C>, Own<C>, Requirement, D>,
    'dependsOn' | 'schema'
  > & {
    /** It may allow a blank, as one that is made from the table does. */
    schema?: SchemaFor<Own<C>, Own<C> | null | undefined>
  }

type ColumnAt<T extends Table, K> = Columns<T>[K & keyof Columns<T>]

/** `D` is each entry's `dependsOn`, inferred apart so that its callbacks know their parents. */
export type Entries<T extends Table, D> = {
  [K in keyof D]:
    | true
    | AnyField
    | ({ dependsOn?: D[K] } & NoInfer<
        OptionsFor<ColumnAt<T, K>, D[K] extends Parents ? D[K] : NoParents>
      >)
}

type StrayOptions<C extends Column, Given> = Given extends true
  ? never
  : Exclude<keyof Given, keyof OptionsFor<C, Parents> | 'dependsOn'>

/** In place of an entry that is wrong stands a sentence, which the compiler then quotes. */
export type Checked<T extends Table, S> = {
  [K in keyof S]: K extends keyof Columns<T>
    ? S[K] extends AnyField
      ? unknown
      : [StrayOptions<Columns<T>[K], S[K]>] extends [never]
        ? Columns<T>[K]['_']['dataType'] extends Mappable
          ? unknown
          : S[K] extends { options: unknown }
            ? unknown
            : Mistake<`No kind of field suits ${K & string}. Give a field in its place`>
        : Mistake<`${StrayOptions<Columns<T>[K], S[K]> & string} is not an option for ${K & string}`>
    : Mistake<`${K & string} is not a column`>
}

interface Mistake<Sentence> {
  mistake: Sentence
}

type Offered<Given> = Given extends { options: Offer<infer O, never> } ? O : never

type IsList<C extends Column> = C['_']['dataType'] extends 'array' ? true : false

type Filled<C extends Column, Given> = Given extends { schema: Schema<infer Out> }
  ? Out
  : Given extends { options: unknown }
    ? IsList<C> extends true
      ? OptionValue<Offered<Given>>[]
      : OptionValue<Offered<Given>>
    : Own<C>

type IsRequired<C extends Column, Given> = Given extends { required: infer R }
  ? R
  : C['_']['notNull']

type Blank<C extends Column, Given> = C['_']['dataType'] extends 'boolean' | 'array'
  ? never
  : [IsRequired<C, Given>] extends [true]
    ? C['_'] extends { generated: object } | { identity: 'always' }
      ? null
      : never
    : Given extends { keepEmpty: true }
      ? ''
      : null

/** A column with `options` or an enum's values becomes a single choice, unless it is a list. */
type IsChoice<C extends Column, Given> =
  IsList<C> extends true
    ? false
    : Given extends { options: unknown }
      ? true
      : C['_']['enumValues'] extends readonly (infer Value)[]
        ? string extends Value
          ? false
          : true
        : false

/** A box or a list may be left blank even where its column is NOT NULL. */
type NeverBlank<C extends Column, Given> = C['_']['dataType'] extends 'boolean' | 'array'
  ? Given extends { required: true }
    ? true
    : false
  : IsRequired<C, Given>

type BlankKeeps<C extends Column, Given> =
  IsChoice<C, Given> | (Given extends { writeOnly: infer WriteOnly } ? WriteOnly : false)

type FieldFor<C extends Column, Given> = Given extends AnyField
  ? Given
  : Field<
      C['_'] extends { isPrimaryKey: true; hasDefault: true }
        ? C['_']['data'] | null
        : Filled<C, Given> | Blank<C, Given> | (Given extends { when: unknown } ? null : never),
      Given extends { storeAs: infer Key extends StoreKey } ? Key : undefined,
      (Given extends { options: unknown }
        ? { option: IsList<C> extends true ? Offered<Given>[] : Offered<Given> }
        : unknown) &
        Absence<
          NeverBlank<C, Given>,
          Given extends { when: unknown } ? boolean : never,
          BlankKeeps<C, Given>
        >
    >

export type FieldsFor<T extends Table, S> = {
  -readonly [K in keyof S]: FieldFor<ColumnAt<T, K>, S[K]>
} & {}
