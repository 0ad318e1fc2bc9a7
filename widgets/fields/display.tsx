import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Field, FieldOptions, StoreKey, Text } from '../../form/field.ts'
import { defineKind } from '../../form/kind.ts'
import type { MaybePromise } from '../../form/maybe.ts'
import { speak } from '../../form/open.ts'
import type { NoParents, Parents } from '../../form/parents.ts'
import { element, markup as html } from '../markup.tsx'

type Format<Value> = (value: Value, locale: string, c: Context) => MaybePromise<Child>

/** Renders ahead of the form, so that async components work here. */
const rendered = async (child: MaybePromise<Child>) => html(await element(await child).toString())

const makeDisplay = defineKind<unknown, { format?: Format<unknown> }>(
  {
    name: 'display',
    part: 'display',
    load: ({ value, options: { format }, locale, c }) =>
      rendered(value != null && (format ? format(value, locale, c) : `${value}`)),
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
  },
  { readOnly: true },
)

/**
 * Shows a value from `initial` or `default` as text, and returns it in `data`. With
 * `storeAs: false` it is only shown.
 *
 * @example
 * field.display({ format: (joined: string, locale) => new Date(joined).toLocaleDateString(locale) })
 */
export const display = <
  Value = string,
  D extends Parents = NoParents,
  const Key extends StoreKey = undefined,
>(
  options?: { format?: Format<Value> } & Pick<
    FieldOptions<Value, Value, false, D, boolean, Key>,
    'label' | 'hint' | 'stepNumber' | 'default' | 'dependsOn' | 'when' | 'storeAs' | 'wrapperAttrs'
  >,
): NoInfer<Field<Value | null, Key>> => makeDisplay(options as object) as never

const makeMarkup = defineKind<unknown, { content: Text<Child> }>(
  {
    name: 'markup',
    frame: 'none',
    load: ({ options, run }) => rendered(speak(options.content, run)),
    control: ({ field }) => field.loaded as Child,
  },
  { readOnly: true, storeAs: false },
)

/**
 * Markup of your own between fields. It has no value.
 *
 * @example
 * defineForm('apply', { name, note: field.markup(<p>We reply within a week.</p>), email })
 */
export const markup = <D extends Parents = NoParents>(
  content: Text<Child>,
  options?: Pick<FieldOptions<never, never, false, D>, 'dependsOn' | 'when' | 'wrapperAttrs'>,
): Field<never, false> => makeMarkup({ ...(options as object), content }) as never
