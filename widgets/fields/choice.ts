import { decodeChoice, loadOptions } from '../../form/choice.ts'
import type { Field, FieldOptions, Requirement, Result, StoreKey } from '../../form/field.ts'
import { defineKind, type Kind } from '../../form/kind.ts'
import { type Loader, type Option, type OptionValue, optionValue } from '../../form/options.ts'
import type { FilledValues, NoParents, Parents } from '../../form/parents.ts'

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
>(
  options: Own &
    ChoiceOptions & {
      /** A list, or a function of the parents that runs once they are filled in and valid. */
      options: readonly O[] | Loader<O, FilledValues<D>>
    } & FieldOptions<Picked<O, Many>, Out, R, D, Shown, Key>,
) => NoInfer<
  Field<
    Result<Out, R, Shown, Many extends true ? never : null>,
    Key,
    { option: Many extends true ? O[] : O }
  >
>

/** A kind that offers `options` and accepts one of them, or many. */
export const choiceKind = <Many extends boolean, Own = unknown>(
  many: Many,
  kind: Kind<unknown, Own>,
): ChoiceFactory<Many, Own> => {
  const make: (options: never) => unknown = defineKind<unknown, Own>({
    cacheable: true,
    offer: loadOptions,
    decode: (field) => decodeChoice(field, many),
    write: (value) => [value].flat().map(String),
    blank: () => (many ? [] : null),
    verify: ({ options }) => {
      const valueless = Array.isArray(options) && options.some((o) => optionValue(o) === undefined)
      if (!options || valueless) throw new Error('it needs options, each with a value')
    },
    ...kind,
  })
  // A frozen copy cannot change, so it is indexed and drawn only once.
  const freeze = (list: unknown) => (Array.isArray(list) ? Object.freeze([...list]) : list)
  return ((own?: { options?: unknown }) =>
    make({ ...own, options: freeze(own?.options) } as never)) as never
}
