import type { Verdict } from './field.ts'
import { Problem } from './messages.ts'

/** Messages by field, nested like the data or under names such as `items.0.quantity`. */
export type Complaints = { readonly [name: string]: Verdict | Complaints | readonly Complaints[] }

/** A refusal of data that passed validation. `Name` lets a misspelt field be a type error. */
export class Invalid<Name extends string = never> {
  declare readonly '~field'?: Name
  readonly complaints: Complaints

  constructor(complaints: Complaints) {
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
  errors: NonNullable<Verdict> | { readonly [N in Name]: Complaints[string] },
): NoInfer<Invalid<string extends Name ? never : Name>> =>
  new Invalid(isVerdict(errors) ? { _form: errors } : (errors as Complaints))

export const isVerdict = (value: unknown): value is Verdict =>
  Array.isArray(value)
    ? value.every(isVerdict)
    : value == null || typeof value === 'string' || value instanceof Problem
