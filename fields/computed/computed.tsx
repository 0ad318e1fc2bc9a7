import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import {
  createField,
  type Field,
  type FieldOptions,
  type StoreKey,
} from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { numberFormat } from '../../form/messages/translate.ts'
import type { MaybePromise } from '../../utils/async.ts'

interface ComputedOptions<Value, ParentValues> {
  /** Runs once the parents are filled in and valid. */
  value(parents: ParentValues, c: Context): MaybePromise<Value>
  /** What is shown for a value. By default a number is written for the locale. */
  format?(value: NoInfer<NonNullable<Value>>, locale: string, c: Context): MaybePromise<Child>
}

const plainly = (value: unknown, locale: string) =>
  typeof value === 'number' ? numberFormat(locale).format(value) : `${value}`

const kind: InternalKind<unknown, ComputedOptions<unknown, object>> = {
  name: 'computed',
  part: 'display',
  computed: true,
  cacheable: true,
  verify: ({ value }) => {
    if (typeof value !== 'function') throw new Error('it needs a function as its value')
  },
  write: () => [],
  decode: async ({ options, parents, parentsReady, c }) => {
    const value = parentsReady ? await options.value(parents, c) : null
    return Number.isNaN(value) ? null : (value ?? null)
  },
  load: ({ value, options: { format = plainly }, run, c }) =>
    value === null ? null : format(value as object, run.locale, c),
  show: ({ loaded }) => loaded as Child,
  content: ({ field }) => field.loaded as Child,
  control: ({ attrs, children }) => (
    <output
      id={attrs.id}
      class={attrs.class as string}
      aria-describedby={attrs['aria-describedby']}
      data-hf-computed=""
    >
      {children}
    </output>
  ),
}

type Shared =
  | 'label'
  | 'hint'
  | 'stepNumber'
  | 'span'
  | 'dependsOn'
  | 'when'
  | 'check'
  | 'storeAs'
  | 'messages'
  | 'labelAttrs'
  | 'wrapperAttrs'

/**
 * A value that the server works out from other fields, and shows as they change. It is in `data`,
 * never comes from the request, and is `null` while a parent is blank or invalid.
 *
 * @example
 * field.computed({ dependsOn: { width, height }, value: ({ width, height }) => width * height })
 */
export const computed = <
  Value,
  D extends Parents = NoParents,
  const Key extends StoreKey = undefined,
>(
  options: ComputedOptions<Value, FilledValues<D>> &
    Pick<FieldOptions<NonNullable<Value>, NonNullable<Value>, false, D, boolean, Key>, Shared>,
): NoInfer<Field<NonNullable<Value> | null, Key>> =>
  createField(kind, { ...options, readOnly: true })
