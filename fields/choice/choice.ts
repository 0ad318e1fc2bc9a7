import type { Absence } from '../../form/definition/edit-data.ts'
import type {
  AnyOptions,
  Field,
  FieldOptions,
  Requirement,
  Result,
  StoreKey,
} from '../../form/definition/field.ts'
import { createField } from '../../form/definition/field.ts'
import type { InternalKind } from '../../form/definition/internal-kind.ts'
import {
  type Loader,
  type Option,
  type OptionValue,
  optionValue,
} from '../../form/definition/options.ts'
import type { FilledValues, NoParents, Parents } from '../../form/definition/parents.ts'
import { loadOptions } from '../../form/resolver/choices.ts'

export interface ChoiceOptions {
  /** What becomes of the field while it has no options. By default it stays as it is. */
  whenEmpty?: 'disable' | 'hide'
}

type Picked<O, Many> = Many extends true ? OptionValue<O>[] : OptionValue<O>

/** Like `FieldFactory`, but the value's type comes from the options. */
export type ChoiceFactory<Many extends boolean, Own = unknown> = <
  const O extends Option,
  Out = Picked<O, Many>,
  const R extends Requirement = false,
  D extends Parents = NoParents,
  Shown extends boolean = never,
  const Key extends StoreKey = undefined,
  const WriteOnly extends boolean = false,
>(
  options: Own &
    ChoiceOptions & {
      /** A list, or a function of the parents that runs once they are filled in and valid. */
      options: readonly O[] | Loader<O, FilledValues<D>>
    } & FieldOptions<Picked<O, Many>, Out, R, D, Shown, Key, WriteOnly>,
) => NoInfer<
  Field<
    Result<Out, R, Shown, Many extends true ? never : null>,
    Key,
    { option: Many extends true ? O[] : O } & Absence<
      R,
      Shown,
      Many extends true ? WriteOnly : true
    >
  >
>

export const verifyOptions = ({ options }: AnyOptions): void => {
  const valueless = Array.isArray(options) && options.some((o) => optionValue(o) === undefined)
  if (!options || valueless) throw new Error('it needs options, each with a value')
}

/** A kind that offers its `options`, and accepts one of them or many. */
export const offering = <Own>(
  multiple: boolean,
  kind: InternalKind<unknown, Own>,
): InternalKind<unknown, Own> => ({
  cacheable: true,
  choices: { offer: loadOptions, multiple },
  verify: verifyOptions,
  ...kind,
})

/** A frozen copy of a list cannot change, so it is indexed and drawn only once. */
export const createChoiceField = (kind: InternalKind, own: { options?: unknown } = {}) =>
  createField(kind, {
    ...own,
    options: Array.isArray(own.options) ? Object.freeze([...own.options]) : own.options,
  })

export const choiceKind = <Many extends boolean, Own = unknown>(
  many: Many,
  kind: InternalKind<unknown, Own>,
): ChoiceFactory<Many, Own> => {
  const whole = offering(many, kind)
  return (options) => createChoiceField(whole, options)
}
