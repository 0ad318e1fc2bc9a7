import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import type { Absence } from '../../form/definition/edit-data.ts'
import {
  createField,
  type Field,
  type FieldOptions,
  type StoreKey,
} from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { numberFormat, type Say } from '../../form/messages/translate.ts'
import { seenOf } from '../../form/resolver/digests.ts'
import { typedParentsOf } from '../../form/resolver/typed-value.ts'
import { SEEN } from '../../public/page-names.ts'
import type { MaybePromise } from '../../utils/async.ts'

interface ComputedOptions<Value, ParentValues> {
  /** Runs once the parents are filled in and valid. */
  value(parents: ParentValues, c: Context): MaybePromise<Value>
  /** What is shown for a value. By default a number is written for the locale. */
  format?(value: NoInfer<NonNullable<Value>>, locale: string, c: Context): MaybePromise<Child>
}

/** The digits that a float is sure of. Beyond them 0.1 + 0.2 ends in a 4. */
const SURE_DIGITS = 15

const plainly = (value: unknown, locale: string, say: Say): string => {
  if (typeof value === 'boolean') return say(value ? 'yes' : 'no')
  if (typeof value !== 'number' && typeof value !== 'bigint') return `${value}`
  const isExact = typeof value === 'bigint' || Number.isInteger(value)
  return numberFormat(locale).format(isExact ? value : Number(value.toPrecision(SURE_DIGITS)))
}

const kind: InternalKind<unknown, ComputedOptions<unknown, object>> = {
  name: 'computed',
  part: 'display',
  computed: true,
  cacheable: true,
  verify: ({ value }) => {
    if (typeof value !== 'function') throw new Error('it needs a function as its value')
  },
  write: () => [],
  decode: async (field) => {
    const { options, parentsReady, c } = field
    const value = parentsReady ? await options.value(typedParentsOf(field), c) : null
    return Number.isNaN(value) ? null : (value ?? null)
  },
  load: ({ value, options: { format }, run: { locale }, say, c }) => {
    if (value === null) return null
    return format ? format(value as object, locale, c) : plainly(value, locale, say)
  },
  show: ({ loaded }) => loaded as Child,
  content: ({ field, attrs }) => [
    field.loaded as Child,
    !field.run.inUrl && (
      <input type="hidden" name={`${attrs.name}.${SEEN}`} value={seenOf(field)} />
    ),
  ],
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
  Shown extends boolean = never,
>(
  options: ComputedOptions<Value, FilledValues<D>> &
    Pick<FieldOptions<NonNullable<Value>, NonNullable<Value>, false, D, Shown, Key>, Shared>,
): NoInfer<Field<NonNullable<Value> | null, Key, Absence<false, Shown, false>>> =>
  createField(kind, { ...options, readOnly: true })
