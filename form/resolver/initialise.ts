// The steps that ready a field to be read: its place, its words, its parents, its starting value.
import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { after, afterFor, type MaybePromise } from '../../utils/async.ts'
import { toArray } from '../../utils/collections.ts'
import type { Text } from '../definition/field.ts'
import { isLeaf, type Node } from '../definition/plan.ts'
import { perRequest } from '../definition/settings.ts'
import { type FieldState, NOTHING, type Run } from './field-state.ts'
import { inputAt } from './input.ts'

export const resolveText = <T>(
  text: Text<T>,
  { locale, c }: Pick<Run, 'locale' | 'c'>,
): MaybePromise<T> =>
  typeof text === 'function' ? (text as (locale: string, c: Context) => T)(locale, c) : text

/** A conditional field leaves this marker while it is not drawn. */
export const wasHidden = (field: FieldState): boolean =>
  inputAt(field.input, '_off') !== undefined ||
  (field.node.section !== undefined && wasHidden(field.relative(field.node.section)))

const textsFor = ({ node }: FieldState, value: unknown) =>
  node.kind.choices ? toArray(value).map(String) : String(value)

export const write = (field: FieldState, value: unknown): readonly string[] =>
  value == null ? NOTHING : toArray(field.node.kind.write?.(value, field) ?? textsFor(field, value))

/** Takes what the field inherits from its container, which must be open. */
export const inherit = (field: FieldState): void => {
  const { container, node, run } = field
  const section = node.section && field.relative(node.section)
  const inherited = container ? (section ?? container).unbound : run.mode === 'show'
  const revealed = node.options.when !== undefined && run.drawOnly && wasHidden(field)
  field.unbound ||= node.readOnly || inherited || revealed || field.key === run.newRow
  if (!container) return
  field.shown = (section ?? container).shown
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
    const isUnknown =
      asOption && parent.retired !== undefined && chosen[0] === parent.retired.option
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

/** The stored value in the kind's own form. */
export const storedValue = ({ initial, options, node }: FieldState): unknown => {
  if (initial != null && options.fromStored) return options.fromStored(initial)
  return typeof initial === 'string' && isStructured(node) ? fromJson(initial) : initial
}

const isInOptionalGroup = ({ container }: Node): boolean =>
  container !== undefined && (container.options.optional === true || isInOptionalGroup(container))

/** What a field starts with when it has no stored value of its own. */
const fallbackOf = ({ options, unbound, container, c }: FieldState) =>
  unbound && options.initialFrom && container?.initial
    ? options.initialFrom(container.initial as Record<string, unknown>, c)
    : perRequest(options.default, c)

const setStart = (field: FieldState, start: unknown) => {
  const { kind } = field.node
  field.startValue = kind.split && start != null ? kind.split(start, field) : start
}

export const findStart = (field: FieldState) => {
  if (!field.shown) return
  const { node } = field
  const { options } = node
  const stored = options.forceDefault || options.writeOnly ? undefined : storedValue(field)
  // A leaf that was sent needs no default, which may be costly, unless to tell an untouched row or group by.
  const wanted =
    stored === undefined &&
    (field.unbound || node.repeated || !isLeaf(node) || isInOptionalGroup(node))
  return afterFor(field, wanted ? fallbackOf(field) : stored, setStart)
}
