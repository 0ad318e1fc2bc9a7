import type { Child } from 'hono/jsx'
import type { AnyField, AnyOptions, FieldFactory, Fields } from './field.ts'
import type { Attrs, Part, Theme } from './look.ts'
import type { MaybePromise, OneOrMany } from './maybe.ts'
import type { Messages, Problem, Say } from './messages.ts'
import type { Option } from './options.ts'
import type { FieldState } from './state.ts'

/** What a control is drawn from. */
export interface Control<Own = unknown> {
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
  field: FieldState<Own>
  /** The fields that are drawn inside the option with this value. */
  inside(value: string): Child
}

/** A value, why there is none, or `null` for a blank. */
export type Reading<Value> = MaybePromise<Value | Problem | null>

/** How one kind of field is read, written and drawn. */
export interface Kind<Value = unknown, Own = unknown> {
  name: string

  /** Turns text into a value. The text is trimmed and never blank. */
  read?(text: string, field: FieldState<Own>): Reading<Value>
  /** In place of `read`, for a kind that takes several entries or files. Always called. */
  decode?(field: FieldState<Own>): Reading<Value>
  /** Turns a value into text that reads back as that value. By default `String`. */
  write?(value: Value, field: FieldState<Own>): OneOrMany<string>
  /** The value of a blank optional field. By default `null`. */
  blank?(options: Own): unknown
  /** The options on offer, loaded into `field.offered` before the field is read. */
  offer?(field: FieldState<Own>): MaybePromise<readonly Option[]>
  /** The kind's own English, by code. Catalogues and the `messages` options beat it. */
  messages?: Messages
  /** Throws, when the form is defined, on options that make no sense. */
  verify?(options: Own & AnyOptions): void

  /** The control's attributes, such as `type`. They may depend on these arguments alone. */
  attrs?(options: Own & AnyOptions, locale: string): Attrs
  /** By default an `<input>` with `attrs`. */
  control?(control: Control<Own>): Child
  /** The part of the control that depends on the request, and that a refresh replaces. */
  content?(control: Control<Own>): Child
  /** Promises that `control` only places its texts and children, so it can be drawn once. */
  cacheable?: boolean | ((field: FieldState<Own>) => boolean)
  /** Fetches what drawing needs, into `field.loaded`. Skipped when nothing will be drawn. */
  load?(field: FieldState<Own>, carried: boolean): MaybePromise<unknown>
  /** The hidden inputs that take the value past other steps of a wizard. By default its texts. */
  carry?(field: FieldState<Own>): readonly (readonly [suffix: string, value: string])[]
  /** An htmx trigger on which `content` is refetched, besides a change of parent. */
  trigger?(id: string): string
  /** The value in a read-only view. By default the chosen labels, else the text. */
  show?(field: FieldState<Own>): Child
  /** Which of the theme's classes the control gets. By default `input`. */
  part?: Part
  /** The template around the control: by default `field`. `none` has no label or error. */
  frame?: 'field' | 'tick' | 'fieldset' | 'none'

  /** The text is never trimmed, put in a URL, or shown again without `refill`. */
  secret?: boolean
  /** The most bytes of files that one such field accepts. Makes the form multipart. */
  upload?(options: Own): number
  /** The value tells which stored row a row is. */
  identity?: boolean

  /** The fields that this one is made of. */
  parts?(options: Own & AnyOptions): Fields
  /** Makes one value from valid parts. By default the value is the object of parts. */
  join?(parts: Record<string, unknown>, field: FieldState<Own>): Reading<Value>
  split?(value: Value, field: FieldState<Own>): Record<string, unknown>
  /** The order in which parts are drawn. */
  order?(options: Own, locale: string): readonly string[] | undefined
  /** How `field.rows` repeats a field. Not part of the public API. */
  repeat?: {
    item(options: Own): AnyField
    keys(rows: FieldState): string[]
    initialOf(row: FieldState): unknown
    read(rows: FieldState): unknown
  }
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
export const defineKind = <Value, Own = unknown, Blank = null>(
  kind: Kind<Value, Own>,
  defaults?: Partial<Own> & AnyOptions,
): FieldFactory<Value, Own, Blank> =>
  ((options?: object) =>
    Object.freeze({ kind, options: Object.freeze({ ...defaults, ...options }) })) as never
