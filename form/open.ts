// The steps that ready a field to be read: its place, its words, its parents, its starting value.
import type { Context } from 'hono'
import type { Text } from './field.ts'
import { inputAt } from './input.ts'
import { after, type MaybePromise, toArray } from './maybe.ts'
import { isLeaf, type Node } from './plan.ts'
import { perRequest } from './settings.ts'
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

/** A conditional field leaves this marker while it is not drawn. */
export const wasHidden = (field: FieldState): boolean => inputAt(field.input, '_off') !== undefined

export const write = (field: FieldState, value: unknown): readonly string[] =>
  value == null ? [] : toArray(field.node.kind.write?.(value, field) ?? String(value))

/** Takes what the field inherits from its container, which must be open. */
export const enter = (field: FieldState): void => {
  const { container, node, run } = field
  const inherited = container ? container.fresh : run.mode === 'show'
  const revealed = node.options.when !== undefined && run.lenient && wasHidden(field)
  field.fresh = node.locked || inherited || revealed || field.key === run.newRow
  if (!container) return
  field.active = container.active
  // A field that is left out of the data can still be shown a value.
  field.initial = container.node.kind.repeat
    ? container.node.kind.repeat.initialOf(field)
    : (container.start as Record<string, unknown> | undefined)?.[node.options.storeAs || field.key]
}

export const findLabel = (field: FieldState) => {
  const { node, run } = field
  const label = node.options.label ?? (node.key ? labelFromName(node) : run.say('row'))
  return after(speak(label, run), (text) => {
    field.label = text
  })
}

/** Fills in `parents` and `ready` from parents that have been resolved. */
export const meetParents = (field: FieldState): void => {
  if (!field.active || field.node.links.length === 0) return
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

export const applyWhen = (field: FieldState) => {
  const { when } = field.options
  if (!field.active || !when) return
  return after(when(field.parents, field.c), (shown) => {
    field.active = Boolean(shown)
  })
}

export const findHint = (field: FieldState) =>
  field.active &&
  after(speak(field.options.hint, field.run), (hint) => {
    field.hint = hint
  })

/** The stored value in the kind's own form. */
export const storedValue = ({ initial, options }: FieldState): unknown =>
  initial != null && options.fromStored ? options.fromStored(initial) : initial

export const findStart = (field: FieldState) => {
  if (!field.active) return
  const { node, container, c } = field
  const { kind, options } = node
  const stored = options.forceDefault || options.writeOnly ? undefined : storedValue(field)
  // A leaf that was sent needs no default, which may be costly, unless to tell a spare row by.
  const wanted = stored === undefined && (field.fresh || node.repeated || !isLeaf(node))
  const record = field.fresh && options.initialFrom && container?.initial
  const fallback = () =>
    record
      ? options.initialFrom?.(record as Record<string, unknown>, c)
      : perRequest(options.default, c)
  return after(wanted ? fallback() : stored, (start) => {
    field.start = kind.split && start != null ? kind.split(start, field) : start
  })
}
