import type { CheckResult } from '../definition/field.ts'
import { Problem } from '../messages/translate.ts'

/** Messages by field, nested like the data or under names such as `items.0.quantity`. */
export type ErrorTree = { readonly [name: string]: CheckResult | ErrorTree | readonly ErrorTree[] }

/** A refusal of data that passed validation. `Name` lets a misspelt field be a type error. */
export class Invalid<Name extends string = never> {
  declare readonly '~field'?: Name
  readonly complaints: ErrorTree

  constructor(complaints: ErrorTree) {
    this.complaints = complaints
  }
}

/**
 * Returned from `onSubmit`, shows the form again with these errors and everything typed.
 * A bare message, or the key `_form`, is an error that belongs to no field.
 *
 * @example
 * if (!(await save(data))) return invalid({ handle: 'That handle is taken' })
 */
export const invalid = <Name extends string = never>(
  errors: NonNullable<CheckResult> | { readonly [N in Name]: ErrorTree[string] },
): NoInfer<Invalid<string extends Name ? never : Name>> =>
  new Invalid(isCheckResult(errors) ? { _form: errors } : (errors as ErrorTree))

export const isCheckResult = (value: unknown): value is CheckResult =>
  Array.isArray(value)
    ? value.every(isCheckResult)
    : value == null || typeof value === 'string' || value instanceof Problem
