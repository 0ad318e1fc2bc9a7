import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { MaybePromise } from '../../utils/async.ts'
import type { OneOrMany } from '../../utils/collections.ts'
import type { Messages, Problem } from '../messages/translate.ts'
import type { SchemaFor, SchemaInput } from '../validation/schema.ts'
import type { Draft } from './data.ts'
import type { Absence } from './edit-data.ts'
import type { Control, Kind } from './kind.ts'
import type { AnyValues, FilledValues, NoParents, Parents, ValidValues } from './parents.ts'
import type { PerRequest } from './settings.ts'
import type { Attrs } from './theme.ts'

/** A field's key in `data`: its own name (`undefined`), another, or none (`false`). */
export type StoreKey = string | false | undefined

/** A field's definition: plain, immutable, and free to be shared by many forms. */
export interface Field<Value = unknown, Key extends StoreKey = undefined, Shape = unknown> {
  readonly kind: Kind
  readonly options: AnyOptions
  /** The field that this one is a copy of, and stands in for as a parent. */
  readonly origin?: AnyField
  /** Carries types only. */
  readonly '~types'?: { value: Value; key: Key; shape: Shape }
}

export type AnyField = Field<unknown, StoreKey>
export type Fields = Readonly<Record<string, AnyField>>

/** A field that may stand for one of any type, so that each factory's signature can say which. */
export const createField = (kind: Kind, options: object): Field<never, never, never> =>
  Object.freeze({ kind, options: Object.freeze({ ...options }) })

export const isField = (item: Fields | AnyField): item is AnyField =>
  typeof (item.kind as { name?: unknown } | undefined)?.name === 'string'

export type ValueOf<F> = F extends { '~types'?: { value: infer Value } } ? Value : never

/** Words for people: fixed, or looked up in the request's language. */
export type Text<T = string> = T | ((locale: string, c: Context) => MaybePromise<T>)

/** What a check says: nothing when all is well, else one message or several. */
export type CheckResult = OneOrMany<string | Problem> | undefined

export type Requirement = boolean | 'ifOffered'

/** The options that every kind of field takes. */
export interface FieldOptions<
  Value = unknown,
  Out = Value,
  R extends Requirement = Requirement,
  D extends Parents = NoParents,
  Shown = boolean,
  Key extends StoreKey = StoreKey,
  WriteOnly extends boolean = boolean,
> {
  /** By default made from the name: `firstName` gives "First name". */
  label?: Text
  hint?: Text<Child>
  /** Drawn before the label, for forms that number their questions. */
  stepNumber?: number | string
  /** `'ifOffered'` excuses a choice that has no options. */
  required?: R
  /** Fills the first render when `initial` has no value for the field. */
  default?: PerRequest<NoInfer<Value> | null>
  /** Lets `default` beat `initial`. */
  forceDefault?: boolean
  /** A valibot schema or any Standard Schema. Its output goes into `data`. Blanks skip it. */
  schema?: SchemaFor<NoInfer<Value>, Out>
  /** Runs after `schema`. Several run in order until one fails. */
  check?: OneOrMany<
    (value: NoInfer<Out>, parents: ValidValues<D>, c: Context) => MaybePromise<CheckResult>
  >
  /** The fields whose values `options`, `when`, `prefill` and `check` receive. */
  dependsOn?: D
  /** While this gives `false` the field is not drawn, not validated, and `null`. */
  when?: (parents: AnyValues<D>, c: Context) => MaybePromise<Shown>
  /** Fills the field whenever its parents change, unless the person has typed in it. */
  prefill?(
    parents: FilledValues<D>,
    c: Context,
  ): MaybePromise<Draft<NoInfer<Value>> | null | undefined>
  /** Draws the field inside this option of its radio or checkboxes parent: "Other: ___". */
  insideOption?: string | number
  /** The value comes from `initial` and never from the request. */
  readOnly?: boolean
  /** As `readOnly`, and the control cannot be focused. */
  disabled?: boolean
  /** The stored value is never shown. */
  writeOnly?: WriteOnly
  /** The key in `data` and `initial`. `false` leaves the field out of both. */
  storeAs?: Key
  /** Turns a value from `initial` back into the kind's own: the reverse of `schema`. */
  fromStored?: (stored: NoInfer<Out>) => NoInfer<Value>
  /** Works out an initial value that is not stored, such as a product's category, from the record or row. */
  initialFrom?(
    record: Record<string, unknown>,
    c: Context,
  ): MaybePromise<Draft<NoInfer<Value>> | null | undefined>
  /** Changes typed text before it is read. */
  filter?: (text: string) => string
  /** `false` turns live validation off, and its endpoint with it. */
  live?: boolean
  /** Overrides messages by code. */
  messages?: Messages
  /** How many columns it takes up, in a section, group or table of rows that has columns. */
  span?: 1 | 2 | 3 | 4 | 5 | 6
  /** Attributes for the control. Its `id` is ours, since the label, errors and requests point to it. */
  attrs?: Attrs & { readonly id?: never }
  labelAttrs?: Attrs
  wrapperAttrs?: Attrs
  /** Draws another control for the same value. */
  widget?: (control: Control) => Child
}

/** Options as the resolver sees them, whatever the kind. */
export type AnyOptions = FieldOptions<unknown, unknown, Requirement, Parents> & {
  readonly [option: string]: unknown
}

/** `null` joins the type unless the field is required and always shown. */
export type Result<Out, R, Shown, Blank = null> =
  Out | ([R] extends [true] ? never : Blank) | ([Shown] extends [never] ? never : null)

/**
 * The function that makes fields of one kind, such as `field.text`. `BlankKeeps` says that an edit's
 * `data` may lack an optional one, as it does a single choice whose stored option is retired.
 */
export type FieldFactory<Value, Own = unknown, Blank = null, BlankKeeps extends boolean = false> = <
  Out = Value,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  In = unknown,
  const WriteOnly extends boolean = false,
>(
  ...options: NoParents extends Own
    ? [
        options?: Own &
          FieldOptions<Value, Out, R, D, Shown, Key, WriteOnly> &
          SchemaInput<Value, In>,
      ]
    : [
        options: Own &
          FieldOptions<Value, Out, R, D, Shown, Key, WriteOnly> &
          SchemaInput<Value, In>,
      ]
) => Field<
  NoInfer<Result<Out, R, Shown, Blank>>,
  NoInfer<Key>,
  Absence<R, Shown, BlankKeeps | WriteOnly>
>
