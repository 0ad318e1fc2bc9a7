// The one resolver behind first renders, fragments and submits. Each field is resolved at most
// once, after its parents, and fields that do not depend on each other are resolved concurrently.

import { after, afterFor, inTurn, type MaybePromise } from '../../utils/async.ts'
import { hasSecret, isLeaf, type Node, type PlannedRule } from '../definition/plan.ts'
import { judgeGuess } from '../validation/guesses.ts'
import { validateField } from '../validation/validate-field.ts'
import { resolveOnce } from './constant.ts'
import type { FieldState } from './field-state.ts'
import {
  applyWhen,
  collectParents,
  findHint,
  findLabel,
  findStart,
  inherit,
  resolveText,
} from './initialise.ts'
import { around } from './page.ts'
import { findPrefill } from './prefill.ts'
import { readLeaf, readParts } from './read.ts'

/** Decides whether a field is shown and what it starts with, but not yet its value. */
export const initialise = (field: FieldState): MaybePromise<void> => {
  const { stages, node } = field
  if (stages.initialise === 'due') stages.initialise = inTurn(field, initialising(node))
  return stages.initialise
}

/** Gives a field, and everything inside it, a value or problems. */
export const resolve = (field: FieldState): MaybePromise<void> => {
  const { stages, node } = field
  if (stages.resolve === 'due') stages.resolve = inTurn(field, resolving(node))
  return stages.resolve
}

const resolvePart = (field: FieldState) => resolveOnce(field, resolve)

const resolveAll = (fields: readonly FieldState[], each = resolve): MaybePromise<unknown> => {
  const pending = fields.map(each)
  return pending.some(Boolean) && Promise.all(pending)
}

const initialiseContainer = (field: FieldState) => {
  const outer = around(field)
  return outer && initialise(outer)
}

const resolveParents = (field: FieldState) =>
  field.shown &&
  field.node.links.length > 0 &&
  resolveAll(field.node.links.map((link) => field.relative(link.node)))

const resolveChildren = (field: FieldState) => {
  const { node, run } = field
  if (!field.shown || isLeaf(node)) return
  if (node.kind.parts) field.children = [...node.parts.keys()].map((key) => field.child(key))
  if (!node.kind.repeat) return resolveAll(field.children, resolvePart)
  field.children = node.kind.repeat
    .keys(field)
    .map((key, i) => Object.assign(field.child(key), { position: i + 1 }))
  return after(resolveText(node.item?.options.label ?? run.say('row'), run), (label) => {
    field.rowLabel = label
    return resolveAll(field.children)
  })
}

/** Runs a rule across fields once they are valid one by one, whatever the rest of the form is. */
export const applyRule = async ({ rule, members }: PlannedRule, from: FieldState) => {
  if (from.run.drawOnly) return
  const fields = members.map(([key, node]) => [key, from.relative(node)] as const)
  await resolveAll(fields.map(([, field]) => field))
  const shown = fields.filter(([, field]) => field.shown)
  if (shown.length === 0 || shown.some(([, field]) => field.failed)) return
  const ask = async () => {
    const results = await rule.check(Object.fromEntries(fields), from.c)
    for (const [key, field] of shown) field.fail(results?.[key])
  }
  const judged = shown.map(([, field]) => field)
  const seesPassword = rule['~isCustom'] && judged.some(({ node }) => hasSecret(node))
  await (seesPassword ? judgeGuess(from, judged, ask) : ask())
}

const applyOwnRules = async (field: FieldState) => {
  for (const rule of field.node.rules) if (rule.owner === field.node) await applyRule(rule, field)
}

const findValue = (field: FieldState) => {
  if (!field.shown) return
  const { kind } = field.node
  const read = kind.repeat?.read ?? (kind.parts ? readParts : readLeaf)
  return afterFor(field, read(field), validateField)
}

/** Nobody can correct a stored value that has no control, and it stays as it is whatever they change. */
const excuseOmitted = (field: FieldState) => {
  const { presence, node } = field
  if (presence !== 'omitted' || !field.failed) return
  if (node.options.required || node.ancestors.length > 0) return
  field.clearProblems()
  field.value = null
  field.blank = true
}

const INITIALISING = [
  initialiseContainer,
  inherit,
  findLabel,
  resolveParents,
  collectParents,
  applyWhen,
  findHint,
  findPrefill,
  findStart,
]

const RESOLVING = [
  initialise,
  resolveChildren,
  (field: FieldState) => field.shown && field.node.rules.length > 0 && applyOwnRules(field),
  findValue,
  excuseOmitted,
]

// Most fields follow nothing and hold nothing, and are spared the steps for those that do.
const FOLLOWING: unknown[] = [resolveParents, collectParents, applyWhen, findPrefill]
const INITIALISING_ALONE = INITIALISING.filter((step) => !FOLLOWING.includes(step))
const RESOLVING_LEAF = [initialise, findValue, excuseOmitted]

const initialising = ({ links, options }: Node) =>
  links.length > 0 || options.when || options.prefill ? INITIALISING : INITIALISING_ALONE

const resolving = (node: Node) =>
  isLeaf(node) && node.rules.length === 0 ? RESOLVING_LEAF : RESOLVING
