// The one resolver behind first renders, fragments and submits. Each field is resolved at most
// once, after its parents, and fields that do not depend on each other are resolved concurrently.
import { judge } from './judge.ts'
import { after, inTurn, type MaybePromise } from './maybe.ts'
import { applyWhen, enter, findHint, findLabel, findStart, meetParents, speak } from './open.ts'
import type { PlannedRule } from './plan.ts'
import { readLeaf, readParts } from './read.ts'
import type { FieldState } from './state.ts'

/** Decides whether a field is active and what it starts with, but not yet its value. */
export const open = (field: FieldState): MaybePromise<void> => {
  if (field.opening === null) field.opening = inTurn(field, OPENING)
  return field.opening
}

/** Gives a field, and everything inside it, a value or problems. */
export const settle = (field: FieldState): MaybePromise<void> => {
  if (field.settling === null) field.settling = inTurn(field, SETTLING)
  return field.settling
}

const settleAll = (fields: readonly FieldState[]): MaybePromise<unknown> => {
  const pending = fields.map(settle)
  return pending.some(Boolean) && Promise.all(pending)
}

const openContainer = ({ container }: FieldState) => container && open(container)

const settleParents = (field: FieldState) =>
  field.active && settleAll(field.node.links.map((link) => field.relative(link.node)))

const settleChildren = (field: FieldState) => {
  const { node, run } = field
  if (!field.active) return
  if (node.kind.parts) field.children = [...node.parts.keys()].map((key) => field.child(key))
  if (!node.kind.repeat) return settleAll(field.children)
  field.children = node.kind.repeat
    .keys(field)
    .map((key, i) => Object.assign(field.child(key), { position: i + 1 }))
  return after(speak(node.item?.options.label ?? run.say('row'), run), (label) => {
    field.rowLabel = label
    return settleAll(field.children)
  })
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

const applyOwnRules = async (field: FieldState) => {
  for (const rule of field.node.rules) if (rule.owner === field.node) await applyRule(rule, field)
}

const findValue = (field: FieldState) => {
  if (!field.active) return
  const { kind } = field.node
  const read = kind.repeat?.read ?? (kind.parts ? readParts : readLeaf)
  return after(read(field), (reading) => judge(field, reading))
}

const OPENING = [
  openContainer,
  enter,
  findLabel,
  settleParents,
  meetParents,
  applyWhen,
  findHint,
  findStart,
]

const SETTLING = [
  open,
  settleChildren,
  (field: FieldState) => field.active && field.node.rules.length > 0 && applyOwnRules(field),
  findValue,
]
