// The first half of resolving a field: its starting value, its label, and how it sees its parents.
import type { Context } from 'hono'
import type { Text } from './field.ts'
import { inputAt } from './input.ts'
import { type MaybePromise, toArray } from './maybe.ts'
import type { Node } from './plan.ts'
import { claimRecord } from './rows.ts'
import type { FieldState, Run } from './state.ts'

export const speak = <T>(
  text: Text<T>,
  { locale, c }: Pick<Run, 'locale' | 'c'>,
): MaybePromise<T> =>
  typeof text === 'function' ? (text as (locale: string, c: Context) => T)(locale, c) : text

const labels = new WeakMap<Node, string>()

/** `firstName`, `first_name` and `first-name` all give "First name". */
export const labelFromName = (node: Node): string => {
  let label = labels.get(node)
  if (label === undefined) {
    const words = node.key
      .replace(/(\p{Ll})(\p{Lu}|\d)/gu, '$1 $2')
      .replace(/\p{Lu}(?=\p{Ll})/gu, (letter) => letter.toLowerCase())
      .replace(/[-_]+/g, ' ')
    label = words.charAt(0).toUpperCase() + words.slice(1)
    labels.set(node, label)
  }
  return label
}

export const initialOf = (field: FieldState, container: FieldState): unknown => {
  if (container.node.item) return claimRecord(field)
  const key = field.options.storeAs ?? field.key
  // A field left out of the data can still be shown a value.
  return (container.start as Record<string, unknown> | null | undefined)?.[key || field.key]
}

/** The stored value in the kind's own form, or `undefined` where the default should be used. */
export const storedValue = ({ initial, options }: FieldState): unknown => {
  if (options.forceDefault || options.writeOnly) return undefined
  return initial != null && options.fromStored ? options.fromStored(initial) : initial
}

/** A conditional field leaves this marker while it is not drawn. */
export const wasHidden = (field: FieldState): boolean => inputAt(field.input, '_off') !== undefined

export const write = (field: FieldState, value: unknown): readonly string[] =>
  value == null ? [] : toArray(field.node.kind.write?.(value, field) ?? String(value))

/** Fills in `parents` and `ready` from parents that have been resolved. */
export const meetParents = (field: FieldState): void => {
  const parents: Record<string, unknown> = {}
  for (const { key, node, orBlank, asOption } of field.node.links) {
    const parent = field.relative(node)
    const { failed, blank, value, chosen } = parent
    if (!orBlank && (failed || blank)) field.ready = false
    if (failed || !parent.active) parents[key] = null
    else if (!asOption) parents[key] = value
    else parents[key] = Array.isArray(parent.decoded ?? value) ? chosen : (chosen[0] ?? null)
  }
  field.parents = parents
}
