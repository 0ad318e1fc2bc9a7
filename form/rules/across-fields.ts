// Rules across fields. They go in the `rules` option of a form, group or rows.

import type { Context } from 'hono'
import type { MaybePromise } from '../../utils/async.ts'
import type { AnyField, CheckResult, Fields, ValueOf } from '../definition/field.ts'
import { literalProblem, type Params, problem } from '../messages/translate.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { ruleMessages } from './messages.ts'

type CheckResults<Key extends PropertyKey = string> = { [K in Key]?: CheckResult } | undefined

export interface Rule {
  readonly fields: Fields
  /** Its verdict is the author's. Not part of the public API. */
  readonly '~isCustom'?: boolean
  check(fields: Record<string, FieldState>, c: Context): MaybePromise<CheckResults>
}

/**
 * A rule of your own. It runs once these fields are valid one by one, and returns messages
 * under the same keys.
 *
 * @example
 * rule.across({ from, to }, ({ from, to }) =>
 *   to < from ? { to: 'Choose an end after the start' } : undefined,
 * )
 */
export const across = <F extends Fields>(
  fields: F,
  check: (
    values: { [K in keyof F]: ValueOf<F[K]> },
    c: Context,
  ) => MaybePromise<CheckResults<keyof F>>,
): Rule => ({
  fields,
  '~isCustom': true,
  check: (states, c) => {
    const values = Object.entries(states).map(([key, { value }]) => [key, value])
    return check(Object.fromEntries(values), c)
  },
})

const isFilled = (field: FieldState): boolean =>
  field.filled || field.node.kind.keepsStored?.(field) === true

const listOf = (fields: FieldState[], type: Intl.ListFormatType): string =>
  new Intl.ListFormat(fields[0]?.run.locale, { type }).format(fields.map(({ label }) => label))

/** A rule that picks the fields at fault, and gives each the same message. */
const ruleFor = (
  code: keyof typeof ruleMessages,
  fields: readonly AnyField[],
  message: string | undefined,
  blame: (fields: FieldState[]) => [culprits: FieldState[], params: Params],
): Rule => ({
  fields: { ...(fields as object) },
  check: (states) => {
    const all = Object.values(states)
    const [culprits, params] = blame(all)
    const result = message
      ? literalProblem(code, message)
      : problem(code, params, ruleMessages[code])
    return Object.fromEntries(culprits.map((field) => [all.indexOf(field), result]))
  },
})

/**
 * At least one of these fields is filled in.
 *
 * @example
 * rule.atLeastOne([phone, email])
 */
export const atLeastOne = (fields: readonly AnyField[], message?: string): Rule =>
  ruleFor('atLeastOne', fields, message, (all) => [
    all.some(isFilled) ? [] : all,
    { labels: listOf(all, 'disjunction') },
  ])

/**
 * These fields are all filled in, or all blank.
 *
 * @example
 * rule.allOrNone([street, town])
 */
export const allOrNone = (fields: readonly AnyField[], message?: string): Rule =>
  ruleFor('allOrNone', fields, message, (all) => [
    all.some(isFilled) ? all.filter((field) => !isFilled(field)) : [],
    { labels: listOf(all, 'conjunction') },
  ])

/**
 * `field` is required once `other` is filled in.
 *
 * @example
 * rule.requiredIf(phone, callBack)
 */
export const requiredIf = (field: AnyField, other: AnyField, message?: string): Rule =>
  ruleFor('requiredIf', [field, other], message, (pair) => {
    const [subject, cause] = pair as [FieldState, FieldState]
    return [isFilled(cause) && !isFilled(subject) ? [subject] : [], { other: cause.label }]
  })

/**
 * `field` repeats `other`, as a confirmation does. Both may be blank.
 *
 * @example
 * rule.equal(confirmation, password)
 */
export const equal = (field: AnyField, other: AnyField, message?: string): Rule =>
  ruleFor('equal', [field, other], message, (pair) => {
    const [copy, original] = pair as [FieldState, FieldState]
    const [mine, theirs] = [copy, original].map(({ decoded }) => JSON.stringify(decoded))
    return [mine === theirs ? [] : [copy], { other: original.label }]
  })

type Part = 'year' | 'month' | 'day' | 'hour' | 'minute' | 'second'

/**
 * Separate number fields form a real date, time, or both. Blank parts are not validated.
 *
 * @example
 * rule.realDate({ year, month, day })
 */
export const realDate = (parts: { readonly [P in Part]?: AnyField }, message?: string): Rule =>
  across(parts as Fields, (values) => {
    // The stand-ins allow the most: a leap year, and a month of 31 days.
    const [year, month] = [values.year ?? 2000, values.month ?? 1].map(Number)
    const lastDay = new Date(new Date(0).setUTCFullYear(year as number, month, 0)).getUTCDate()
    const ranges = { year: [1, 9999], month: [1, 12], day: [1, lastDay], hour: [0, 23] }
    for (const part of ['year', 'month', 'day', 'hour', 'minute', 'second']) {
      const [min = 0, max = 59] = ranges[part as keyof typeof ranges] ?? []
      const value = Number(values[part] ?? min)
      if (Number.isInteger(value) && value >= min && value <= max) continue
      const code =
        part === 'day' ? 'realDate' : value < min ? 'min' : value > max ? 'max' : 'integer'
      return { [part]: message ?? problem(code, { min, max }, ruleMessages.realDate) }
    }
  })
