// The one resolver behind first renders, fragments and submits. Each field is resolved at most
// once, after its parents, and fields that do not depend on each other are resolved concurrently.
import { textsOf } from './input.ts'
import { blankValue, judge } from './judge.ts'
import type { MaybePromise } from './maybe.ts'
import { problem } from './messages.ts'
import {
  initialOf,
  labelFromName,
  meetParents,
  speak,
  storedValue,
  wasHidden,
  write,
} from './open.ts'
import type { PlannedRule } from './plan.ts'
import { countsOf, ROW_KEY, rowKeys } from './rows.ts'
import { perRequest } from './settings.ts'
import type { FieldState } from './state.ts'

/** Decides whether a field is active and what it starts with, but not yet its value. */
export const open = (field: FieldState): MaybePromise<void> => {
  if (field.opening === null) field.opening = opening(field)
  return field.opening
}

/** Gives a field, and everything inside it, a value or problems. */
export const settle = (field: FieldState): MaybePromise<void> => {
  if (field.settling === null) field.settling = settling(field)
  return field.settling
}

const settleAll = (fields: readonly FieldState[]) => Promise.all(fields.map(settle))

const opening = async (field: FieldState): Promise<void> => {
  const { container, node, run } = field
  const { kind, options } = node
  if (container) {
    await open(container)
    field.active = container.active
    field.initial = initialOf(field, container)
  }
  const label = options.label ?? (node.key ? labelFromName(node) : run.say('row'))
  field.label = typeof label === 'string' ? label : await speak(label, run)
  if (field.active && node.links.length > 0) {
    await settleAll(node.links.map((link) => field.relative(link.node)))
    meetParents(field)
  }
  if (field.active && options.when) field.active = Boolean(await options.when(field.parents, run.c))
  if (!field.active) return

  field.hint = typeof options.hint === 'function' ? await speak(options.hint, run) : options.hint
  field.fresh =
    node.locked || (container ? container.fresh : run.mode === 'show') || field.key === run.newRow
  if (options.when && run.lenient && wasHidden(field)) field.fresh = true
  field.start = storedValue(field)
  if (field.start === undefined && 'default' in options && (field.fresh || !isLeaf(field))) {
    field.start = await perRequest(options.default, run.c)
  }
  if (kind.split && field.start != null) field.start = kind.split(field.start, field)
}

const isLeaf = ({ node: { kind } }: FieldState): boolean => !kind.parts && !kind.item

const settling = async (field: FieldState): Promise<void> => {
  await open(field)
  if (!field.active) return
  const { kind, locked } = field.node
  const reading = kind.item ? readRows(field) : kind.parts ? readParts(field) : readLeaf(field)
  const value = reading instanceof Promise ? await reading : reading
  if (locked && (isLeaf(field) || kind.join)) {
    field.value = field.initial ?? (kind.join ? value : field.start) ?? blankValue(field)
    field.blank = field.start == null
  } else if (locked) {
    field.value = value
    field.blank = false
  } else if (field.failed) field.blank = false
  else await judge(field, value)
}

const readLeaf = (field: FieldState): unknown => {
  const { kind, options } = field.node
  field.texts = field.fresh ? write(field, field.start) : textsOf(field.input)
  // Databases refuse NUL, and no keyboard types it.
  if (field.texts.some((text) => text.includes('\0'))) {
    field.texts = field.texts.map((text) => text.replaceAll('\0', ''))
    if (!field.run.lenient) field.fail(problem('invalid'))
  }
  if (kind.offer) return readChoice(field)
  if (kind.decode) return kind.decode(field)
  if (field.input?.number) field.locale = 'en'
  let { text } = field
  if (!kind.secret && options.filter) text = options.filter(text)
  if (!kind.secret && options.trim !== false) text = text.trim()
  return text === '' ? null : kind.read ? kind.read(text, field) : text
}

const readChoice = async (field: FieldState): Promise<unknown> => {
  const { kind } = field.node
  field.offered = (await kind.offer?.(field)) ?? []
  return kind.decode?.(field)
}

const readParts = async (field: FieldState): Promise<unknown> => {
  const { kind, parts, rules } = field.node
  field.children = [...parts.keys()].map((key) => field.child(key))
  await settleAll(field.children)
  for (const rule of rules) if (rule.owner === field.node) await applyRule(rule, field)
  const values: Record<string, unknown> = {}
  for (const { key, options, value } of field.children) {
    if (options.storeAs !== false) values[options.storeAs ?? key] = value
  }
  return kind.join && !field.failed ? kind.join(values, field) : values
}

/** Nothing in it was typed or, where it would only cause errors, changed from its default. */
const isSpare = (row: FieldState): boolean => {
  const inputs = row.all().filter((field) => field.active && isLeaf(field) && !field.node.locked)
  const isEmpty = (field: FieldState) => field.blank || field.decoded === false
  const isDefault = (field: FieldState) => {
    const given = field.options.default
    if (field.chosen.some((option) => typeof option === 'object' && option.default)) return true
    return typeof given !== 'function' && `${write(field, given)}` === `${field.texts}`
  }
  if (inputs.every(isEmpty)) return true
  return row.failed && !row.initial && inputs.every((f) => isEmpty(f) || (f.text && isDefault(f)))
}

const readRows = async (rows: FieldState): Promise<unknown> => {
  const { run } = rows
  rows.rowLabel = await speak(rows.node.item?.options.label ?? run.say('row'), run)
  rows.children = rowKeys(rows).map((key, i) => Object.assign(rows.child(key), { position: i + 1 }))
  await settleAll(rows.children)
  const { locked } = rows.node
  const values: unknown[] = []
  for (const row of rows.children) {
    row.spare = !locked && isSpare(row)
    if (row.spare) for (const field of row.all()) field.problems = []
    else values.push(row.value)
  }
  const { min, max } = countsOf(rows.options)
  if (locked || rows.problems.length > 0) return values
  if (values.length < min) rows.fail(problem('minItems', { count: min }))
  if (values.length > max) rows.fail(problem('maxItems', { count: max }))
  return values.length > 0 ? values : null
}

/** Runs a rule across fields once they are valid one by one, whatever the rest of the form is. */
export const applyRule = async ({ rule, members }: PlannedRule, from: FieldState) => {
  if (from.run.lenient) return
  const fields = members.map(([key, node]) => [key, from.relative(node)] as const)
  await settleAll(fields.map(([, field]) => field))
  const shown = fields.filter(([, field]) => field.active)
  if (shown.length === 0 || shown.some(([, field]) => field.failed)) return
  const verdicts = await rule.judge(Object.fromEntries(fields), from.c)
  for (const [key, field] of shown) field.fail(verdicts?.[key])
}

/** The field with this name, if the form could have one. */
export const find = (root: FieldState, name: string): FieldState | undefined => {
  let field = root
  for (const key of name.split('.')) {
    if (!(field.node.item ? ROW_KEY.test(key) : field.node.parts.has(key))) return undefined
    field = field.child(key)
  }
  return field
}

/** Fetches what drawing these resolved fields needs, as controls or else as hidden inputs. */
export const prepare = async (fields: readonly FieldState[], carried = false): Promise<void> => {
  const all: FieldState[] = []
  for (const field of fields) field.all(all)
  const loading = all.filter(({ active, node }) => active && node.kind.load)
  await Promise.all(
    loading.map(async (field) => {
      field.loaded = await field.node.kind.load?.(field, carried)
    }),
  )
}
