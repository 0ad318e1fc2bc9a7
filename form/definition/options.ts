import type { Context } from 'hono'
import type { MaybePromise } from '../../utils/async.ts'
import type { Attrs } from './theme.ts'

export interface OptionObject<Value extends string | number = string | number> {
  readonly value: Value
  readonly label: string
  /** Neighbouring options with the same group are drawn under it. */
  readonly group?: string | undefined
  readonly disabled?: boolean | undefined
  /** Chosen when the list is first shown and the field has no value. */
  readonly default?: boolean | undefined
  readonly attrs?: Attrs | undefined
}

/** Something to choose. A bare string or number is its own label. */
export type Option = string | number | OptionObject

export type OptionValue<O> = O extends { readonly value: infer Value } ? Value : O

export type Loader<O, Parents> = (parents: Parents, c: Context) => MaybePromise<readonly O[]>

/** Options too many to load at once. */
export interface OptionSource<O = Option, Parents = Record<string, unknown>> {
  search(
    query: { text: string; limit: number; offset: number },
    parents: Parents,
    c: Context,
  ): MaybePromise<readonly O[]>
  /** The options that have these values. Unknown ones are left out. */
  find(values: readonly string[], parents: Parents, c: Context): MaybePromise<readonly O[]>
}

export const optionValue = (option: Option) => (typeof option === 'object' ? option.value : option)

/** An option's value as a browser sends it. */
export const optionKey = (option: Option): string => `${optionValue(option)}`

export const optionLabel = (option: Option): string =>
  `${typeof option === 'object' ? option.label : option}`

export const isDefault = (option: Option) => typeof option === 'object' && option.default === true

export const isDisabled = (option: Option) => typeof option === 'object' && Boolean(option.disabled)

/** Works something out once for a frozen list, and afresh for one that could have changed. */
export const perList = <T>(make: (list: readonly Option[]) => T) => {
  const cache = new WeakMap<readonly Option[], T>()
  return (list: readonly Option[]): T | undefined => {
    if (!cache.has(list) && Object.isFrozen(list)) cache.set(list, make(list))
    return cache.get(list)
  }
}

const findDefaults = (list: readonly Option[]) => list.filter(isDefault)
const knownDefaults = perList(findDefaults)

export const defaultsOf = (list: readonly Option[]) => knownDefaults(list) ?? findDefaults(list)

/** Makes a way to find the first option of each name, in the list's order. A frozen list is indexed. */
export const finderBy = (nameOf: (option: Option) => string) => {
  const positionsIn = perList((list) => {
    const positions = new Map<string, number>()
    for (let at = list.length - 1; at >= 0; at--) positions.set(nameOf(list[at] as Option), at)
    return positions
  })
  return (list: readonly Option[], names: readonly string[]): Option[] => {
    if (names.length === 0) return []
    const positions = positionsIn(list)
    if (positions && names.length === 1) {
      const at = positions.get(names[0] as string)
      return at === undefined ? [] : [list[at] as Option]
    }
    const wanted = new Set(names)
    if (!positions) return list.filter((option) => wanted.delete(nameOf(option)))
    return [...wanted]
      .map((name) => positions.get(name))
      .filter((at) => at !== undefined)
      .sort((a, b) => a - b)
      .map((at) => list[at] as Option)
  }
}

/** The options whose values are exactly these keys, each once. */
export const findOptions = finderBy(optionKey)

/** The same, without those that are disabled. */
export const pickOptions = (list: readonly Option[], keys: readonly string[]): Option[] =>
  findOptions(list, keys).filter((option) => !isDisabled(option))

/** An option that may lead to further options. */
export type OptionTree<Value extends string | number = string | number> =
  Value | (OptionObject<Value> & { readonly children?: readonly OptionTree<Value>[] })

/**
 * The options at the end of a path through a tree, or none where the branch ends sooner.
 *
 * @example
 * field.select({
 *   dependsOn: { make, model },
 *   options: ({ make, model }) => branchOf(cars, make, model),
 * })
 */
export const branchOf = <Value extends string | number>(
  tree: readonly OptionTree<Value>[],
  ...path: readonly (string | number)[]
): readonly OptionTree<Value>[] =>
  path.reduce((list, value) => {
    const option = list.find((candidate) => optionValue(candidate) === value)
    return (typeof option === 'object' && option.children) || []
  }, tree)

/** A prompt's value in a list that has a default, where `''` means "use the default". */
export const NONE = '_none'
