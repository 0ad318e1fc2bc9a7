import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Field, FieldOptions, StoreKey, Text } from '../form/definition/field.ts'
import { createField } from '../form/definition/field.ts'
import type { InternalKind } from '../form/definition/internal-kind.ts'
import type { NoParents, Parents } from '../form/definition/parents.ts'
import { resolveText } from '../form/resolver/initialise.ts'
import { rootOf } from '../form/resolver/walk.ts'
import { element } from '../markup/html.tsx'
import { InsideForm } from '../partials/inside-form.ts'
import type { MaybePromise } from '../utils/async.ts'

type Format<Value> = (value: Value, locale: string, c: Context) => MaybePromise<Child>

const displayKind: InternalKind<unknown, { format?: Format<unknown> }> = {
  name: 'display',
  part: 'display',
  // Its value may be of any type, and is never text to be read.
  read: (_text, { initial, startValue }) => initial ?? startValue,
  load: ({ value, options: { format }, run: { locale }, c }) =>
    value != null && (format ? format(value, locale, c) : `${value}`),
  show: ({ loaded }) => loaded as Child,
  control: ({ attrs, field }) => (
    <output
      id={attrs.id}
      class={attrs.class as string}
      aria-describedby={attrs['aria-describedby']}
    >
      {field.loaded as Child}
    </output>
  ),
}

type DisplayOptions<Value, D extends Parents, Key extends StoreKey> = {
  format?: Format<Value>
} & Pick<
  FieldOptions<Value, Value, false, D, boolean, Key>,
  'label' | 'hint' | 'stepNumber' | 'default' | 'dependsOn' | 'when' | 'storeAs' | 'wrapperAttrs'
>

/** In `field.display<number>(…)` nothing is inferred, so `when` needs a signature of its own. */
interface DisplayFactory {
  <Value = string, D extends Parents = NoParents, const Key extends StoreKey = undefined>(
    options: DisplayOptions<Value, D, Key> & { when: unknown },
  ): NoInfer<Field<Value | null, Key, { absent: true }>>
  <Value = string, D extends Parents = NoParents, const Key extends StoreKey = undefined>(
    options?: DisplayOptions<Value, D, Key>,
  ): NoInfer<Field<Value | null, Key>>
}

/**
 * Shows a value from `initial` or `default` as text, and returns it in `data`. With
 * `storeAs: false` it is only shown.
 *
 * @example
 * field.display({ format: (joined: string, locale) => new Date(joined).toLocaleDateString(locale) })
 */
export const display: DisplayFactory = (options?: object) =>
  createField(displayKind, { readOnly: true, ...options })

const markupKind: InternalKind<unknown, { content: Text<Child> }> = {
  name: 'markup',
  frame: 'none',
  load: ({ options, run }) => resolveText(options.content, run),
  control: ({ field }) => (
    <InsideForm.Provider value={rootOf(field)}>
      {element(field.loaded as Child)}
    </InsideForm.Provider>
  ),
}

/**
 * Markup of your own between fields. It has no value.
 *
 * @example
 * defineForm('apply', { name, note: field.markup(<p>We reply within a week.</p>), email })
 */
export const markup = <D extends Parents = NoParents>(
  content: Text<Child>,
  options?: Pick<FieldOptions<never, never, false, D>, 'dependsOn' | 'when' | 'wrapperAttrs'>,
): Field<never, false> =>
  createField(markupKind, { readOnly: true, storeAs: false, ...options, content })
