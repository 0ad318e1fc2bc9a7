// The steps that ready a field to be read: its place, its words, its parents, its starting value.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { after, afterFor, type MaybePromise } from '../../utils/async.ts'
import { toArray } from '../../utils/collections.ts'
import type { Text } from '../definition/field.ts'
import { isLeaf, type Node } from '../definition/plan.ts'
import { perRequest } from '../definition/settings.ts'
import { type FieldState, NOTHING, type Run, type Source } from './field-state.ts'
import { around, isAnswered } from './page.ts'

export const resolveText = <T>(
  text: Text<T>,
  { locale, c }: Pick<Run, 'locale' | 'c'>,
): MaybePromise<T> =>
  typeof text === 'function' ? (text as (locale: string, c: Context) => T)(locale, c) : text

const textsFor = ({ node }: FieldState, value: unknown) =>
  node.kind.choices ? toArray(value).map(String) : String(value)

export const write = (field: FieldState, value: unknown): readonly string[] =>
  value == null ? NOTHING : toArray(field.node.kind.write?.(value, field) ?? textsFor(field, value))

/** Takes what the field inherits from its container, which must be open. */
export const inherit = (field: FieldState): void => {
  const { container, node } = field
  if (!container) return
  field.shown = (around(field) as FieldState).shown
  const { repeat } = container.node.kind
  if (repeat) {
    const record = repeat.recordOf(field)
    field.recordKey = record?.key
    field.initial = record?.value
  } else {
    // A field that is left out of the data can still be shown a value.
    const values = container.startValue as Record<string, unknown> | undefined
    field.initial = values?.[node.options.storeAs || field.key]
  }
}

const setLabel = (field: FieldState, label: string) => {
  field.label = label
}

export const findLabel = (field: FieldState) => {
  const { node, run } = field
  const label = node.options.label ?? (node.key ? node.defaultLabel : run.say('row'))
  return afterFor(field, resolveText(label, run), setLabel)
}

/** Fills in `parents` and `ready` from parents that have been resolved. */
export const collectParents = (field: FieldState): void => {
  if (!field.shown || field.node.links.length === 0) return
  const parents: Record<string, unknown> = {}
  for (const { key, node, orBlank, asOption } of field.node.links) {
    const parent = field.relative(node)
    const { failed, blank, value, chosen } = parent
    // A retired choice is no option of the author's, with whatever else those hold.
    const isUnknown = asOption && parent.hasRetiredChoice
    if (!orBlank && (failed || blank || isUnknown)) field.parentsReady = false
    if (failed || isUnknown || !parent.shown) parents[key] = null
    else if (!asOption) parents[key] = value
    else parents[key] = Array.isArray(parent.decoded ?? value) ? chosen : (chosen[0] ?? null)
  }
  field.parents = parents
}

export const applyWhen = (field: FieldState) => {
  const { when } = field.options
  if (!field.shown || !when) return
  return after(when(field.parents, field.c), (shown) => {
    field.shown = Boolean(shown)
  })
}

const setHint = (field: FieldState, hint: Child) => {
  field.hint = hint
}

export const findHint = (field: FieldState) =>
  field.shown &&
  field.options.hint !== undefined &&
  afterFor(field, resolveText(field.options.hint, field.run), setHint)

const isStructured = ({ kind, options }: Node): boolean =>
  kind.parts
    ? !kind.join
    : kind.blank
      ? Array.isArray(kind.blank(options))
      : Boolean(kind.choices?.multiple)

/** A text column holds a list or a group as JSON. */
const fromJson = (text: string): unknown => {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : text || null
  } catch {
    return text
  }
}

/** A stored value in the kind's own form. */
export const fromStored = (node: Node, stored: unknown): unknown => {
  if (stored != null && node.options.fromStored) return node.options.fromStored(stored)
  return typeof stored === 'string' && isStructured(node) ? fromJson(stored) : stored
}

export const storedValue = ({ node, initial }: FieldState): unknown => fromStored(node, initial)

const isInOptionalGroup = ({ container }: Node): boolean =>
  container !== undefined && (container.options.optional === true || isInOptionalGroup(container))

/** What a field starts with when it has no stored value of its own. */
const fallbackOf = ({ options, unbound, container, c }: FieldState) =>
  unbound && options.initialFrom && container?.initial
    ? options.initialFrom(container.initial as Record<string, unknown>, c)
    : perRequest(options.default, c)

/** The request has text for it, even if that is a blank. */
export const isSent = (field: FieldState): boolean => {
  const { container, node, run } = field
  if (!container) return run.mode !== 'show'
  return !container.unbound && !node.readOnly && field.key !== run.newRow && isAnswered(field)
}

const sourceOf = (field: FieldState, stored: unknown): Source => {
  const { container, prefilled } = field
  if (prefilled) return 'prefill'
  if (isSent(field)) return 'request'
  if (container?.source === 'prefill') return 'prefill'
  return stored === undefined ? 'default' : 'record'
}

/** A stored password is never read, or a field that follows it could show it. */
const hidesStored = ({ node: { kind, options } }: FieldState) =>
  options.forceDefault || options.writeOnly || kind.secret

/** A read-only part never comes back from the page, so it keeps what it had `before`. */
const editablePart = (node: Node, value: unknown, before: unknown): unknown => {
  const { item, kind, parts, readOnly } = node
  if (readOnly) return before
  if (item && Array.isArray(value)) return value.map((row) => editablePart(item, row, undefined))
  if (!kind.parts || kind.join) return value
  const values = { ...Object(value) }
  for (const part of parts.values()) {
    const key = part.options.storeAs || part.key
    values[key] = editablePart(part, values[key], Object(before)[key])
  }
  return value == null && Object.values(values).every((part) => part == null) ? value : values
}

const setStart = (field: FieldState, own: unknown) => {
  const { node, prefilled } = field
  let start = own
  if (prefilled) {
    const { value, isStored } = prefilled
    start = (isStored ? value : editablePart(node, value, own)) ?? null
  }
  field.startValue = node.kind.split && start != null ? node.kind.split(start, field) : start
}

export const findStart = (field: FieldState) => {
  const { node, shown } = field
  const stored = !shown || hidesStored(field) ? undefined : storedValue(field)
  field.source = sourceOf(field, stored)
  if (!shown) return
  // A leaf that was sent needs no default, which may be costly, unless to tell an untouched row or group by.
  const wanted =
    stored === undefined &&
    (field.unbound || node.repeated || !isLeaf(node) || isInOptionalGroup(node))
  return afterFor(field, wanted ? fallbackOf(field) : stored, setStart)
}
