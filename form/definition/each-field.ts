import type { Context } from 'hono'
import type { MaybePromise } from '../../utils/async.ts'
import { toArray } from '../../utils/collections.ts'
import {
  type AnyField,
  type AnyOptions,
  type CheckResult,
  type Field,
  type Fields,
  isField,
  type StoreKey,
} from './field.ts'
import type { InternalKind } from './internal-kind.ts'

export interface EachOptions<R extends boolean | undefined>
  extends Pick<AnyOptions, 'filter' | 'readOnly' | 'disabled' | 'live' | 'wrapperAttrs'> {
  required?: R
  /** Runs after the field's own checks. */
  check?: (value: unknown, parents: object, c: Context) => MaybePromise<CheckResult>
}

type Optional<Value> = Value extends File | Date
  ? Value | null
  : Value extends readonly (infer Row)[]
    ? (Row extends object ? Optional<Row> : Row)[]
    : Value extends object
      ? { [K in keyof Value]: Optional<Value[K]> }
      : Value | null

/** Once it is optional, a password or a single choice may be absent from an edit's `data`. */
type OptionalShape<Shape> = Shape extends { absentIfOptional: true }
  ? Shape & { absent: true }
  : Shape extends { members: infer Members; conditional: infer Conditional }
    ? {
        members: { [Name in keyof Members]: OptionalMember<Members[Name]> }
        conditional: Conditional
      }
    : Shape

type OptionalMember<F> =
  F extends Field<infer Value, infer Key extends StoreKey, infer Shape>
    ? Field<Value, Key, OptionalShape<Shape>>
    : never

type Adjusted<F, R> =
  F extends Field<infer Value, infer Key extends StoreKey, infer Shape>
    ? [R] extends [undefined | true]
      ? Field<Value, Key, Shape>
      : Field<Optional<Value>, Key, OptionalShape<Shape>>
    : never

const copyAll = (fields: Fields, options: EachOptions<boolean | undefined>): Fields =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, copy(field, options)]))

const copy = (origin: AnyField, each: EachOptions<boolean | undefined>): AnyField => {
  const kind: InternalKind = origin.kind
  const own = origin.options
  if (kind.identity || kind.computed) return origin
  const { check, filter, ...shared } = each
  const inner = (own.fields ?? own.item) as Fields | AnyField | undefined
  const changes = inner
    ? {
        [own.fields ? 'fields' : 'item']: isField(inner) ? copy(inner, each) : copyAll(inner, each),
      }
    : {
        ...shared,
        check: [...toArray(own.check), ...toArray(check)],
        filter: (text: string) => [filter, own.filter].reduce((at, step) => step?.(at) ?? at, text),
      }
  const prefill = each.readOnly || each.disabled ? undefined : own.prefill
  return Object.freeze({ kind, options: { ...own, ...changes, prefill }, origin })
}

/**
 * Copies of fields that all get the same options: a filter, a check, or being required or not.
 * It reaches into groups and rows. Each copy stands in for its original in `dependsOn` and rules.
 *
 * @example
 * const draft = defineForm('draft', eachField(article.fields, { required: false }))
 */
export const eachField = <F extends Fields, const R extends boolean | undefined = undefined>(
  fields: F,
  options: EachOptions<R>,
) => copyAll(fields, options) as { [Name in keyof F]: Adjusted<F[Name], R> }
