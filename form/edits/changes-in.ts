// How a saver that is given only `data` and the context finds out what the person changed.
import type { Context } from 'hono'
import { same, type Values } from '../../utils/same.ts'
import { loadedIn } from '../records/loaded.ts'
import type { FieldState } from '../resolver/field-state.ts'
import type { ChangeSet } from './change.ts'
import { changesFor, copyOf, insertionFor, type Parts, partsOf } from './changes.ts'
import { type Edit, keyOf } from './edit.ts'
import { tiesIn } from './ties.ts'

const submits = new WeakMap<Context, Edit>()

export const noteEdit = (c: Context, edit: Edit): void => void submits.set(c, edit)

const groupsIn = (edit: Edit): Edit[] =>
  edit.shape === 'group' ? [edit, ...edit.parts.flatMap(groupsIn)] : []

/**
 * `data` may be the form's, one of its groups, or a mix of those. So each key is looked up first
 * in the group that `data` is most like.
 */
const partsFor = (root: Edit, data: Values): Parts => {
  const groups = groupsIn(root).map(partsOf)
  if (groups.length === 1) return groups[0] as Parts
  const likeness = (parts: Parts) =>
    Object.entries(data).filter(([key, value]) => same(parts.get(key)?.given, value)).length
  const ranked = groups.toSorted((a, b) => likeness(b) - likeness(a))
  return new Map(ranked.toReversed().flatMap((parts) => [...parts]))
}

const tiedKeys = (root: Edit, parts: Parts): string[] => {
  const keyAround = ({ field }: Edit) => {
    for (let at = field; at.container; at = at.container) {
      if (parts.get(keyOf(at))?.field === at) return keyOf(at)
    }
  }
  return tiesIn(root).flatMap(([edit, other]) => (edit.mine && keyAround(other)) || [])
}

/** The field was drawn from this record, as one of its values or as a part of one. */
const isDrawnFrom = (values: Values, field: FieldState): boolean => {
  const key = field.container && keyOf(field)
  if (key === undefined) return false
  const isOwn = field.initial !== undefined && same(values[key], field.initial)
  return isOwn || isDrawnFrom(values, field.container as FieldState)
}

/** The stored record that a saver is about to write to. */
export interface Target {
  id: string
  /** Its values now, as they would be loaded. */
  read(): Promise<Values>
}

/**
 * A program may also save `data` to a record that the form does not show, such as an order's
 * address to its customer. That the person left a value alone then says nothing of the target's.
 */
const copiedKeys = async (parts: Parts, data: Values, c: Context, target: Target) => {
  const loaded = loadedIn(c)
  const foreign = Object.keys(data).flatMap((key) => {
    const part = data[key] !== undefined && parts.get(key)
    const sources = part ? loaded.filter(({ values }) => isDrawnFrom(values, part.field)) : []
    const isForeign = sources.length > 0 && sources.every(({ id }) => id !== target.id)
    return part && isForeign ? { key, part } : []
  })
  if (foreign.length === 0) return []
  // The form may have been loaded through a view of the target, which then agrees with it.
  const stored = await target.read()
  return foreign.filter(({ key, part }) => key in stored && !same(stored[key], part.field.initial))
}

/** What to write of `data`, in a new record if there is no target. Outside a submit, all of it. */
export const changesIn = async (data: Values, c: Context, target?: Target): Promise<ChangeSet> => {
  const root = submits.get(c)
  const parts: Parts = root ? partsFor(root, data) : new Map()
  if (!target) return { changes: insertionFor(parts, data), reliesOn: [] }
  const changes = new Map(changesFor(parts, data))
  for (const { key, part } of await copiedKeys(parts, data, c, target)) {
    const copy = copyOf(part, data[key])
    if (copy) changes.set(key, copy)
    else changes.delete(key)
  }
  const tied = new Set(root && changes.size > 0 ? tiedKeys(root, parts) : [])
  return { changes, reliesOn: [...tied].filter((key) => key in data) }
}
