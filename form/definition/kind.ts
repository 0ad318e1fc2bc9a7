// What an author writes in order to add a kind of field.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { MaybePromise } from '../../utils/async.ts'
import type { OneOrMany } from '../../utils/collections.ts'
import type { Messages, Problem, Say } from '../messages/translate.ts'
import { type AnyOptions, createField, type FieldFactory, type Fields } from './field.ts'
import type { Option } from './options.ts'
import type { Attrs, Part, Theme } from './theme.ts'

/** One field in one request, as its kind sees it. */
export interface FieldContext<Own = unknown> {
  /** Its name in the form, such as `items.k3.quantity`. */
  readonly name: string
  readonly label: string
  readonly options: Own & AnyOptions
  /** The locale that its text is written in. */
  readonly locale: string
  /** The last of `texts`, or `''`. */
  readonly text: string
  /** What was sent, or the initial value written out. It is what gets shown again. */
  texts: readonly string[]
  /** The values of the fields in `dependsOn`. */
  readonly parents: Readonly<Record<string, unknown>>
  /** For a kind with `choices`: its options, and those of them that are chosen. */
  readonly offered: readonly Option[]
  readonly chosen: readonly Option[]
  /** Its value, once it has been read. */
  readonly value: unknown
  /** What the kind's `load` gave. */
  readonly loaded: unknown
  /** Puts a message code into words, in the request's language. */
  readonly say: Say
  readonly c: Context
}

/** What a control is drawn from. */
export interface Control<Own = unknown, Field = FieldContext<Own>> {
  /** Id, name, value, class, ARIA, constraints and the author's own, ready to spread. */
  attrs: Attrs & { id: string; name: string }
  /** What was typed, or the initial value written out. */
  text: string
  label: string
  /** The kind's `content`, which goes directly inside the element that has `attrs.id`. */
  children: Child
  options: Own & AnyOptions
  locale: string
  say: Say
  classes: Theme['classes']
  /** The field in this request. Not for the `control` of a `cacheable` kind. */
  field: Field
  /** The fields that are drawn inside the option with this value. */
  inside(value: string): Child
}

/** A value, why there is none, or `null` for a blank. */
export type Reading<Value> = MaybePromise<Value | Problem | null>

/** How one kind of field is read, written and drawn. Only `name` is needed. */
export interface Kind<Value = unknown, Own = unknown, Field = FieldContext<Own>> {
  name: string
  /** The kind's own English, by code. Catalogues and the `messages` options beat it. */
  messages?: Messages
  /** Throws, when the form is defined, on options that make no sense. */
  verify?(options: Own & AnyOptions): void

  /** Turns text into a value. The text is trimmed and never blank. */
  read?(text: string, field: Field): Reading<Value>
  /** In place of `read`, for a kind that takes several entries or files. Always called. */
  decode?(field: Field): Reading<Value>
  /** In place of either, for a kind whose value is one of its options, or several of them. */
  choices?: { offer(field: Field): MaybePromise<readonly Option[]>; multiple?: boolean }
  /** Turns a value into text that reads back as that value. By default `String`. */
  write?(value: Value, field: Field): OneOrMany<string>
  /** The value of a blank optional field. By default `null`. */
  blank?(options: Own): unknown

  /** The fields that this one is made of. */
  parts?(options: Own & AnyOptions): Fields
  /** Makes one value from valid parts. By default the value is the object of parts. */
  join?(parts: Record<string, unknown>, field: Field): Reading<Value>
  split?(value: Value, field: Field): Record<string, unknown>

  /** The control's attributes, such as `type`. They may depend on these arguments alone. */
  attrs?(options: Own & AnyOptions, locale: string): Attrs
  /** By default an `<input>` with `attrs`. */
  control?(control: Control<Own, Field>): Child
  /** The part of the control that is fetched again when a parent changes, such as its options. */
  content?(control: Control<Own, Field>): Child
  /** Fetches what drawing needs, into `field.loaded`. Skipped when nothing will be drawn. */
  load?(field: Field): MaybePromise<unknown>
  /** The value in a read-only view. By default the chosen labels, else the text. */
  show?(field: Field): Child
  /** Which of the theme's classes the control gets. By default `input`. */
  part?: Part
  /** The template around the control: by default `field`. `none` has no label or error. */
  frame?: 'field' | 'tick' | 'fieldset' | 'none'
  /** Promises that `control` only places its texts and children, so it can be drawn once. */
  cacheable?: boolean | Predicate<Field>
}

/** Declared as a method, so that a kind with options of its own is still a kind. */
type Predicate<Field> = { test(field: Field): boolean }['test']

/** Authors give the type arguments, so only a signature of its own can recognise a single choice. */
interface DefineKind {
  <Value, Own = unknown, Blank = null>(
    kind: Kind<Value, Own> & { choices: { multiple?: false }; decode?: never },
    defaults?: Partial<Own> & AnyOptions,
  ): FieldFactory<Value, Own, Blank, true>
  <Value, Own = unknown, Blank = null>(
    kind: Kind<Value, Own>,
    defaults?: Partial<Own> & AnyOptions,
  ): FieldFactory<Value, Own, Blank>
}

/**
 * Defines a kind of field. It returns a function like `field.text`, which takes the options
 * that all fields share and the kind's `Own`. `defaults` are options that authors may override.
 *
 * @example
 * const colour = defineKind<string>({
 *   name: 'colour',
 *   attrs: () => ({ type: 'color' }),
 *   read: (text) => (/^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : problem('invalid')),
 * })
 */
export const defineKind: DefineKind =
  (kind: Kind, defaults?: object) =>
  (...[options]: [options?: unknown]) =>
    createField(kind, { ...defaults, ...(options as object) })
