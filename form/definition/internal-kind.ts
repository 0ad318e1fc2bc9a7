// What a few built-in kinds need beyond an author's kind. None of it is public.

import type { MaybePromise } from '../../utils/async.ts'
import type { Problem, Say } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import type { Input } from '../resolver/input.ts'
import {
  type AnyField,
  type AnyOptions,
  createField,
  type FieldFactory,
  type Fields,
} from './field.ts'
import type { Control, Kind } from './kind.ts'
import type { Attrs } from './theme.ts'

export type InternalControl<Own = unknown> = Control<Own, FieldState<Own>>

/** How a kind repeats one field, as `field.rows` does. */
export interface Repeat<Own = unknown> {
  item(options: Own): AnyField
  /** The most rows that it takes. */
  max(options: Own): number
  /** The keys of the rows in this request, in order. */
  keys(rows: FieldState): string[]
  /** Adds a row to this request, and gives its key. */
  add(rows: FieldState): string
  /** The part of `initial` that a row stands for, and the key that it is first drawn under. */
  recordOf(row: FieldState): { key: string; value: unknown } | undefined
  read(rows: FieldState): unknown
}

/** A kind as the resolver sees it. Its callbacks get the whole of a field's state. */
export interface InternalKind<Value = unknown, Own = unknown>
  extends Kind<Value, Own, FieldState<Own>> {
  /** The text is never trimmed, put in a URL, or shown again without `refill`. */
  secret?: boolean
  /** It must pass before the author's code may judge a password. */
  limitsGuesses?: boolean
  /** The value tells which stored row a row is. */
  identity?: boolean
  /** It draws only what is chosen and what a search finds, and never all its options. */
  searches?: boolean
  /** Though it gives one choice, it sends more than a URL could hold. */
  sendsMany?: boolean
  /** The value follows from its parents, and is worked out anew in every request. */
  computed?: boolean
  /** The fields that are drawn inside it, but belong to the group or form around it. */
  members?(options: Own): Fields
  /** Its `control` holds an ordinary `<input>` with `attrs`. */
  wrapsInput?: boolean
  /**
   * The most bytes of files that one such field accepts, and how many of those its author has
   * stated rather than left to defaults. Makes the form multipart.
   */
  upload?(options: Own): { accepted: number; stated: number }
  /** The field stands for a stored value that the person keeps, and so is answered though blank. */
  keepsStored?(field: FieldState<Own>): boolean
  /** For a kind with no text to compare: the value to write, if the person changed anything. */
  change?(field: FieldState<Own>): { value: unknown } | undefined
  /** For such a kind: someone else has replaced what the page showed, which a change would overwrite. */
  wasReplaced?(field: FieldState<Own>): boolean
  /** What the person must be told before their change is saved. */
  warn?(field: FieldState<Own>): Problem | undefined
  repeat?: Repeat<Own>
  /** Makes one value from several choices. By default the value is their array. */
  collect?(values: readonly unknown[]): Value | null
  /** What the control sends for no value, if it cannot be blank. */
  blankText?(options: Own): string
  /** The texts that its controls stand for together, if those are not just what is sent under its name. */
  sentTexts?(input: Input | undefined): readonly string[]
  /** The order in which parts are drawn. */
  order?(options: Own, locale: string): readonly string[] | undefined
  /** `carried` says that the field goes into hidden inputs, as on other steps of a wizard. */
  load?(field: FieldState<Own>, carried?: boolean): MaybePromise<unknown>
  /** Those hidden inputs. By default its texts. */
  carry?(field: FieldState<Own>): readonly (readonly [suffix: string, value: string])[]
  /** Attributes for the form element, which tell the script what all such fields have in common. */
  formAttrs?(say: Say, locale: string): Attrs
  /** An htmx trigger on which `content` is fetched again, besides a change of parent. */
  trigger?(id: string): string
}

export const defineInternalKind =
  <Value, Own = unknown, Blank = null, BlankKeeps extends boolean = false>(
    kind: InternalKind<Value, Own>,
    defaults?: Partial<Own> & AnyOptions,
  ): FieldFactory<Value, Own, Blank, BlankKeeps> =>
  (...[options]) =>
    createField(kind, { ...defaults, ...options })
