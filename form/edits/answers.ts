// What a judged form gives for each field: the value for `data`, and the value to store.
// Lists and groups are put together here, from the answers of what is in them.
import { whenAll } from '../../utils/async.ts'
import { toArray } from '../../utils/collections.ts'
import { isValues, same, type Values } from '../../utils/same.ts'
import { dataKeyOf } from '../definition/plan.ts'
import type { Answer } from '../records/changes.ts'
import { isFromUrl } from '../records/loaded.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { fromStored } from '../resolver/initialise.ts'
import { runSchema } from '../validation/schema.ts'
import type { Edit, ListEdit } from './edit.ts'
import { mergeList } from './merge-list.ts'
import { rowsBehind } from './schema-rows.ts'
import { typedAsStored } from './typed-as-stored.ts'
import { changed, kept, valueAnswer } from './value-answer.ts'

/** A list or group whose value is not the list or group itself is merged first, then converted. */
const converted = async (field: FieldState, stored: unknown, inner: Answer): Promise<Answer> => {
  const { kind, options } = field.node
  if (!inner.isChanged) return kept(field, stored, typedAsStored(field, stored, field.value))
  const whole = kind.collect ? kind.collect(toArray(inner.value)) : inner.value
  if (!options.schema || whole === null) return changed(field, stored, whole)
  if (same(whole, field.decoded)) return changed(field, stored, field.value)
  const { value, problems } = await runSchema(options.schema, whole, field.run.locale)
  // The schema knows nothing of entries that were never on offer.
  const fallback = typeof field.value === typeof whole ? whole : field.value
  return changed(field, stored, problems.length === 0 ? value : fallback)
}

const listOf = (field: FieldState, stored: unknown, entries: Answer[], isChanged: boolean) => {
  const values = entries.map(({ value }) => value)
  const answer = isChanged
    ? { ...changed(field, stored, values), next: entries.map(({ next }) => next) }
    : kept(field, stored, values)
  return {
    ...answer,
    typedAs: entries.find(({ typedAs }) => typedAs)?.typedAs,
    timeZone: entries.find(({ timeZone }) => timeZone)?.timeZone,
  }
}

const ticksAnswer = ({ field }: Edit, list: ListEdit, stored: unknown): Answer => {
  const merge = mergeList(list, false)
  const ticks = merge.map(({ stored, sent }) =>
    stored
      ? kept(field, stored.value, sent?.value ?? stored.value)
      : changed(field, undefined, sent?.value),
  )
  const isChanged = merge.length !== list.stored.length || merge.some(({ stored }) => !stored)
  const isTrusted = (_: Answer, i: number) => merge[i]?.sent || !isFromUrl(field, ticks[i]?.value)
  const value = ticks.filter(isTrusted).map(({ value }) => value)
  return { ...listOf(field, stored, ticks, isChanged), value }
}

const rowsAnswer = async ({ field }: Edit, list: ListEdit, stored: unknown, output?: unknown[]) => {
  const merge = mergeList(list, true)
  const given = merge.filter(({ sent }) => sent?.edit && !sent.edit.field.spare)
  const fields = given.map(({ sent }) => sent?.edit?.field as FieldState)
  // A schema may have dropped or sorted rows, so each that it gave is traced to the one that was sent.
  const behind = output ? rowsBehind(field, fields, output) : fields.map((_, i) => i)
  const rows = await Promise.all(
    behind.map((at, i) => {
      const { stored, sent } = given[at] ?? {}
      const value = output ? output[i] : fields[i]?.value
      return sent?.edit
        ? answerOf(sent.edit, stored?.value, value)
        : changed(field, undefined, value)
    }),
  )
  // A stored row that showed nothing, or that the layout left out, stays in its place.
  for (const [at, entry] of merge.entries()) {
    const { stored, sent } = entry
    const isUnshown = !sent?.edit || sent.edit.field.spare
    if (stored && isUnshown)
      rows.splice(at, 0, kept(stored.row as FieldState, stored.value, stored.value))
  }
  const isRearranged = !same(
    rows.map((row) => row.stored),
    list.stored.map(({ value }) => value),
  )
  const isEdited = isRearranged || rows.some(({ isChanged }) => isChanged)
  const isDefault =
    'default' in field.options && (stored === undefined || field.options.forceDefault)
  const answer = listOf(field, stored, rows, isEdited || Boolean(isDefault))
  // Rows that were taken out and typed in again, or forced by a default, may come to the same.
  const isSame = same(answer.next, fromStored(field.node, stored))
  return { ...answer, isChanged: answer.isChanged && !isSame, rows }
}

const groupAnswer = async ({ field, parts: edits }: Edit, stored: unknown, output?: Values) => {
  const own = fromStored(field.node, stored)
  const base = typeof own === 'object' && own && !Array.isArray(own) ? (own as Values) : undefined
  const keys = edits.map(({ field }) => dataKeyOf(field.node))
  const answers = await whenAll(
    edits.map((edit, i) => {
      const key = keys[i]
      if (key === undefined) return undefined
      const value = output && key in output ? output[key] : edit.field.value
      return answerOf(edit, field.options.forceDefault ? undefined : base?.[key], value)
    }),
  )
  // A group is written whole, so it keeps what is stored in it beside its fields.
  const value: Record<string, unknown> = field.container ? { ...base } : {}
  const next = { ...value }
  const parts = new Map<string, Answer>()
  for (const [i, answer] of answers.entries()) {
    const key = keys[i]
    if (!answer || key === undefined) continue
    const isStripped = output && !(key in output) && !edits[i]?.field.node.kind.identity
    if (isStripped || answer.value === undefined) continue
    parts.set(key, answer)
    if (answer.isAbsent && answer.stored === undefined && base) continue
    value[key] = answer.value
    if (answer.isChanged || !base || answer.stored !== undefined) next[key] = answer.next
  }
  for (const [key, added] of Object.entries(output ?? {})) {
    if (!keys.includes(key)) value[key] = next[key] = added
  }
  const isChanged = [...parts.values()].some((part) => part.isChanged) && !same(next, own)
  const answer = (isChanged ? changed : kept)(field, stored, value)
  return { ...answer, next: isChanged || stored === undefined ? next : stored, parts }
}

/** Something is stored in it that the person had no way to clear. */
const holdsUnseen = ({ field, parts }: Edit): boolean =>
  parts.some(holdsUnseen) ||
  (!field.shown && field.node.links.length === 0 && !field.node.readOnly && field.initial != null)

/** `output` is the field's value, or its part of what a schema around it gave. */
const answerOf = (edit: Edit, stored: unknown, output: unknown): Answer | Promise<Answer> => {
  const { field, list, parts, mine } = edit
  const { node, options, failed } = field
  if (!list && parts.length === 0) return valueAnswer(edit, stored, output)
  if (list && !node.item) {
    if (failed) return valueAnswer(edit, stored, output)
    const ticks = ticksAnswer(edit, list, stored)
    const ticked = field.chosen.map((_, i) => list.sent[i]?.value)
    return same(output, ticked) && !options.fromStored ? ticks : converted(field, stored, ticks)
  }
  if (!mine && output === stored) return kept(field, stored, stored)
  const fromParts = (given?: unknown) =>
    list
      ? rowsAnswer(edit, list, stored, given as unknown[])
      : groupAnswer(edit, stored, given as Values)
  if (failed) return options.fromStored ? valueAnswer(edit, stored, output) : fromParts()
  // An optional group that was left blank is `null`, unless more is stored in it.
  if (output === null && !(mine && holdsUnseen(edit))) {
    return mine && stored != null
      ? changed(field, stored, null)
      : kept(field, stored, stored ?? null)
  }
  if (!options.fromStored) {
    const isUnaltered = output === null || same(output, field.decoded ?? [])
    if (isUnaltered) return fromParts()
    // A schema has altered it, and it is still a list or a group.
    if (list ? Array.isArray(output) : isValues(output)) return fromParts(output)
  }
  return fromParts().then((answer) => converted(field, stored, answer))
}

/** `edit` must be of a page that agrees with the record, as a merged one does. */
export const answersTo = async (edit: Edit): Promise<Answer> =>
  groupAnswer(edit, edit.original?.initial)
