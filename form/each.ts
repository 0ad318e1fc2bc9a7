import type { Context } from 'hono'
import type { AnyField, AnyOptions, Field, Fields, StoreKey, Verdict } from './field.ts'
import { type MaybePromise, toArray } from './maybe.ts'

export interface EachOptions<R extends boolean | undefined>
  extends Pick<AnyOptions, 'filter' | 'readOnly' | 'disabled' | 'live' | 'wrapperAttrs'> {
  required?: R
  /** Runs after the field's own checks. */
  check?: (value: unknown, parents: object, c: Context) => MaybePromise<Verdict>
}

type Adjusted<F, R> =
  F extends Field<infer Value, infer Key extends StoreKey, infer Shape>
    ? Field<[R] extends [undefined | true] ? Value : Value | null, Key, Shape>
    : never

/**
 * Copies of fields that all get the same options: a filter, a check, or being required or not.
 * Each copy stands in for its original in `dependsOn` and rules.
 *
 * @example
 * const draft = defineForm('draft', eachField(article.fields, { required: false }))
 */
export const eachField = <F extends Fields, const R extends boolean | undefined = undefined>(
  fields: F,
  { check, filter, ...shared }: EachOptions<R>,
): { [Name in keyof F]: Adjusted<F[Name], R> } => {
  const copy = (origin: AnyField): AnyField => {
    const own = origin.options
    const options = {
      ...own,
      ...shared,
      check: [...toArray(own.check), ...toArray(check)],
      filter: (text: string) => [filter, own.filter].reduce((at, step) => step?.(at) ?? at, text),
    }
    return Object.freeze({ kind: origin.kind, options, origin })
  }
  return Object.fromEntries(Object.entries(fields).map(([name, f]) => [name, copy(f)])) as never
}
