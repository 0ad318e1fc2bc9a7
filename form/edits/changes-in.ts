// How a saver that is given only `data` and the context finds out what the person changed.
import type { Context } from 'hono'
import type { ChangeSet } from './change.ts'
import { changesFor, insertionFor, type Parts, partsOf } from './changes.ts'
import { type Edit, keyOf } from './edit.ts'
import { same, type Values } from './same.ts'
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

/** What a saver should write of `data`. Outside a form's submit, that is all of it. */
export const changesIn = (data: Values, c: Context, record: 'new' | 'stored'): ChangeSet => {
  const root = submits.get(c)
  const parts = root ? partsFor(root, data) : new Map()
  if (record === 'new') return { changes: insertionFor(parts, data), reliesOn: [] }
  const changes = changesFor(parts, data)
  const tied = new Set(root && changes.size > 0 ? tiedKeys(root, parts) : [])
  return { changes, reliesOn: [...tied].filter((key) => key in data) }
}
