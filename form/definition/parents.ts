import type { AnyField, Field, StoreKey, ValueOf } from './field.ts'

/** A parent, and how its child wants to receive it. */
export interface Link<Value = unknown, Blank extends boolean = boolean> {
  readonly field: AnyField
  readonly orBlank: Blank
  readonly asOption: boolean
  readonly '~types'?: { value: Value }
}

/** The `dependsOn` option: parents under the names that callbacks will see. */
export type Parents = Readonly<Record<string, AnyField | Link>>

export type NoParents = Record<never, never>

/** Parents as `when` sees them: `null` while blank or invalid. */
export type AnyValues<D> = { [K in keyof D]: ValueOf<D[K]> | null }

/** Parents as `check` sees them. It waits until they are valid. */
export type ValidValues<D> = {
  [K in keyof D]: ValueOf<D[K]> | (D[K] extends { orBlank: true } ? null : never)
}

/** Parents as `options` sees them. It waits until they are filled in and valid. */
export type FilledValues<D> = {
  [K in keyof D]: NonNullable<ValueOf<D[K]>> | (D[K] extends { orBlank: true } ? null : never)
}

export const toLink = (parent: AnyField | Link): Link =>
  (parent as Link)?.field
    ? (parent as Link)
    : { field: parent as AnyField, orBlank: false, asOption: false }

/**
 * Lets a child load its options while this parent is blank, and receive `null` for it.
 *
 * @example
 * field.select({
 *   dependsOn: { country, region: orBlank(region) },
 *   options: ({ country, region }) => citiesOf(country, region),
 * })
 */
export const orBlank = <Parent extends AnyField | Link>(parent: Parent) =>
  ({ ...toLink(parent), orBlank: true }) as Link<ValueOf<Parent>, true>

/**
 * Hands a child the parent's whole chosen option rather than its value, for lists that are
 * linked by something other than what is submitted.
 *
 * @example
 * const country = field.select({ options: [{ value: 'FR', label: 'France', id: 250 }] })
 * field.select({
 *   dependsOn: { country: optionOf(country) },
 *   options: ({ country }) => regionsOf(country.id),
 * })
 */
export const optionOf = <Value, Chosen>(parent: Field<Value, StoreKey, { option: Chosen }>) =>
  ({ ...toLink(parent), asOption: true }) as Link<Chosen | Extract<Value, null>, false>
