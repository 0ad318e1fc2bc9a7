// Turns an edit into what to write. It goes by values, so it also serves for data that the author
// has added to or altered: whatever is not as the form gave it is written.

import { digest } from '../../utils/digest.ts'
import { isValues, same, type Values } from '../../utils/same.ts'
import { storedValue } from '../resolver/initialise.ts'
import type { Change, Changes, Entry } from './change.ts'
import { wasLeftOut, wasOutOfReach } from './drawn.ts'
import { type Edit, type GroupEdit, keyOf, type ListEdit, type SentEntry } from './edit.ts'
import { mergeList } from './list.ts'

/** The edits of a group's parts, by their keys in `data`. */
export type Parts = ReadonlyMap<string | undefined, Edit>

export const partsOf = (edit: Edit | undefined): Parts =>
  new Map(edit?.shape === 'group' ? edit.parts.map((part) => [keyOf(part.field), part]) : [])

const whole = (edit: Edit | undefined, value: unknown): Change => {
  if (!edit) return { value }
  const { kind, options } = edit.field.node
  const timeZone = options.timeZone as string | undefined
  if (kind.computed || !same(value, edit.given) || !same(value, edit.field.decoded))
    return { value, timeZone }
  return { value, timeZone, typedAs: kind.write || kind.join ? 'value' : 'text' }
}

/** An array column takes a list whole, and must still know how its entries were typed. */
const settingOf = (entries: readonly Entry[]): Pick<Change, 'timeZone' | 'typedAs'> => ({
  timeZone: entries.find(({ timeZone }) => timeZone)?.timeZone,
  typedAs: entries.find(({ typedAs }) => typedAs)?.typedAs,
})

const collect = (values: Values, change: (key: string, value: unknown) => Change | undefined) => {
  const changes = new Map<string, Change>()
  for (const [key, value] of Object.entries(values)) {
    const found = value === undefined ? undefined : change(key, value)
    if (found) changes.set(key, found)
  }
  return changes
}

export const valuesOf = (changes: Changes): Values =>
  Object.fromEntries([...changes].map(([key, { value }]) => [key, value]))

/** What to write of `values` over a stored record or row. */
export const changesFor = (parts: Parts, values: Values): Changes =>
  collect(values, (key, value) => {
    const part = parts.get(key)
    return part ? changeFor(part, value) : { value }
  })

/** Nobody could have typed this blank, so the column's default is a better value. */
const isUntypedBlank = ({ field, given }: Edit, value: unknown): boolean => {
  const { kind, readOnly } = field.node
  if (field.filled || !same(value, given)) return false
  return !field.shown || readOnly || kind.frame === 'none' || (!kind.parts && wasOutOfReach(field))
}

/** What to write of `values` in a new record or row. */
export const insertionFor = (parts: Parts, values: Values): Changes =>
  collect(values, (key, value) => {
    const part = parts.get(key)
    if (part && isUntypedBlank(part, value)) return undefined
    if (part?.shape !== 'list' || !Array.isArray(value)) return whole(part, value)
    const entries = identify(part, value).map((sent, index) => addedEntry({ ...sent, index }))
    return { ...settingOf(entries), value, list: { entries, removed: [], moved: false } }
  })

/** What to write of a field in a record other than the one that it was drawn from. */
export const copyOf = (edit: Edit, value: unknown): Change | undefined =>
  isUntypedBlank(edit, value) ? undefined : whole(edit, value)

type Placed = SentEntry & { index: number }

const addedEntry = ({ value, edit, index }: Placed): Entry => ({
  ...whole(edit, value),
  state: 'added',
  parts: isValues(value) ? insertionFor(partsOf(edit), value) : undefined,
  index,
})

/** Finds each of `values` among the entries that the form gave. */
const identify = ({ field, sent, stored }: ListEdit, values: readonly unknown[]): SentEntry[] => {
  if (!field.node.item) return values.map((value) => ({ token: digest(`${value}`), value }))
  const { identity } = field.node
  const idOf = (row: unknown) =>
    identity && isValues(row) ? row[identity.options.storeAs || identity.key] : undefined
  const given = sent.filter(({ edit }) => !edit?.field.spare)
  const free = new Set(given)
  const found: (SentEntry | undefined)[] = []
  const claim = (matches: (entry: SentEntry, value: unknown, index: number) => boolean) => {
    values.forEach((value, index) => {
      if (found[index]) return
      const inPlace = given[index] as SentEntry
      const isInPlace = free.has(inPlace) && matches(inPlace, value, index)
      found[index] = isInPlace ? inPlace : [...free].find((entry) => matches(entry, value, index))
      free.delete(found[index] as SentEntry)
    })
  }
  claim((entry, value) => same(entry.edit?.given, value))
  claim((entry, value) => idOf(value) != null && idOf(entry.value) === idOf(value))
  // What is left of a list that was mapped is still in its place.
  const isMapped = values.length === given.length
  claim((entry, value, i) => isMapped && entry === given[i] && idOf(value) == null)
  return values.map((value, index) => {
    const id = found[index] ? undefined : idOf(value)
    const unshown = id == null ? undefined : stored.find((entry) => idOf(entry.value) === id)
    return { token: unshown?.token ?? `added ${index}`, ...found[index], value }
  })
}

/** The changed parts of a group over the rest of it, as that is stored. */
const groupChange = (
  edit: GroupEdit,
  values: Values,
): (Change & { parts: Changes }) | undefined => {
  const parts = changesFor(partsOf(edit), values)
  if (parts.size === 0) return undefined
  const stored = storedValue(edit.original ?? edit.field)
  const rest = edit.original && typeof stored === 'object' && stored ? stored : values
  return { value: { ...rest, ...valuesOf(parts) }, parts }
}

/** Something is stored here that the person had no way to clear, or that their page did not show. */
const isBeyondReach = (edit: Edit): boolean => {
  const { field, mine, theirs } = edit
  if (edit.shape === 'group') return edit.parts.some(isBeyondReach)
  if (field.initial == null || field.node.readOnly) return false
  if (theirs && (!mine || edit.shape === 'list')) return true
  return field.shown ? wasLeftOut(field) : field.node.links.length === 0 && !mine
}

/** An optional group that the person left blank becomes `null`, unless more is stored in it. */
const emptiedGroup = (edit: GroupEdit): Change | undefined => {
  const isEmptied = edit.parts.some(({ mine, field }) => mine && !field.node.kind.computed)
  if (!isEmptied || edit.field.initial == null) return undefined
  if (!isBeyondReach(edit)) return { value: null }
  const values = edit.parts.flatMap(({ field, given }) => {
    const key = keyOf(field)
    return key === undefined ? [] : [[key, given]]
  })
  return groupChange(edit, Object.fromEntries(values))
}

const storedEntry = (stored: unknown, sent: Placed | undefined): Entry => {
  const { edit, value, index } = sent ?? {}
  const isRow = sent !== undefined && (edit !== undefined || isValues(value))
  const change = isRow && (edit ? changeFor(edit, value) : { value })
  if (!change) return { state: 'kept', value: stored, stored, index }
  // A row that is not a plain group is written whole.
  const parts = isValues(change.value) ? changesFor(new Map(), change.value) : undefined
  return { parts, ...change, state: 'changed', stored, index }
}

const listChange = (edit: ListEdit, values: readonly unknown[]): Change | undefined => {
  const sent = identify(edit, values).flatMap((entry, index) =>
    entry.isIdle ? [] : { ...entry, index },
  )
  const merge = mergeList(edit.drawn, edit.stored, sent, edit.field.node.item !== undefined)
  const entries = merge.entries.map(({ stored, sent }) =>
    stored ? storedEntry(stored.value, sent) : addedEntry(sent as Placed),
  )
  const { moved } = merge
  const removed = merge.removed.map(({ value }) => value)
  const isAsStored = !moved && removed.length === 0 && entries.every((e) => e.state === 'kept')
  if (isAsStored) return undefined
  const value = entries.map(({ value }) => value)
  return { ...settingOf(entries), value, list: { entries, removed, moved } }
}

/** What to write for one field, given its value in the saver's data. */
export const changeFor = (edit: Edit, value: unknown): Change | undefined => {
  const isLeftOut = edit.shape === 'group' && edit.given === null && value === null
  if (isLeftOut) return emptiedGroup(edit)
  if (edit.shape === 'group' && isValues(value)) return groupChange(edit, value)
  if (edit.shape === 'list' && Array.isArray(value)) return listChange(edit, value)
  if (edit.shape !== 'value' || !same(value, edit.given)) return whole(edit, value)
  return edit.changed
    ? whole(edit, same(edit.value, edit.field.value) ? value : edit.value)
    : undefined
}
