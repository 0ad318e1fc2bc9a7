// The writes of one save: the record's own row first, then each list's.
import type { Context } from 'hono'
import type { Changes } from '../../form/records/changes.ts'
import { because, editConflict, Refused } from '../refusal.ts'
import type { Row, Table } from '../table.ts'
import { type List, planList } from './list.ts'
import {
  encodeChanges,
  type Lookups,
  namesIn,
  type Planning,
  paramsOf,
  type Write,
  without,
} from './write.ts'

/** A record's tables, as this request sees them. */
export interface Layout {
  table: Table
  key: string
  version: string | undefined
  scope: Row
  lists: readonly List[]
}

export interface StoredRecord {
  row: Row
  /** The rows of those lists that were read, by name. */
  lists: ReadonlyMap<string, readonly Row[]>
}

export interface Submit {
  c: Context
  data: Row
  changes: Changes
  /** The key of a new record, unless the database gives it one. */
  newKey: unknown
  /** Keys for the new rows of each list that has a `newKey`. */
  newKeys: ReadonlyMap<string, readonly unknown[]>
}

/** These are read from `data`, since a form that leaves them alone reports no change. */
const checkIdentity = ({ key, version }: Layout, data: Row, row: Row): void => {
  if (version) {
    if (data[version] === undefined) {
      throw new Error(`The form must carry the version: add \`${version}: field.hidden()\``)
    }
    if (String(data[version] ?? '') !== String(row[version] ?? '')) throw editConflict()
  }
  if (data[key] != null && String(data[key]) !== String(row[key])) {
    throw new Refused({ [key]: because('keyIsFixed') })
  }
}

/** Throws `Refused` for whatever is known not to fit before anything is written. */
export const planSave = async (
  layout: Layout,
  { c, data, changes, newKey, newKeys }: Submit,
  stored: StoredRecord | undefined,
  lookups: Lookups,
): Promise<Write[]> => {
  const { table, key, version, scope, lists } = layout
  const row = stored?.row
  if (row) checkIdentity(layout, data, row)
  const planning: Planning = { ...lookups, c, problems: {} }

  const managed = [...lists.map(({ name }) => name), ...Object.keys(scope), version]
  const origin = { fields: namesIn(data).filter((name) => !managed.includes(name)) }
  const own = without(changes, [...managed, key])
  if (newKey !== undefined) own.set(key, { value: newKey })
  const values = await encodeChanges(planning, table, own, origin, row)

  const children: Write[] = []
  for (const list of lists) {
    const change = changes.get(list.name)
    if (!change) continue
    const rows = stored?.lists.get(list.name) ?? []
    const parentKey = row ? row[key] : values[key]
    const edit = { list, change, rows, parentKey, newKeys: newKeys.get(list.name) ?? [] }
    children.push(...(await planList(planning, edit)))
  }
  if (Object.keys(planning.problems).length > 0) throw new Refused(planning.problems)

  if (!row) {
    const fixed = paramsOf(table, { ...scope, ...(version && { [version]: 1 }) })
    return [
      { action: 'insert', table, values: { ...values, ...fixed }, where: {}, origin },
      ...children,
    ]
  }
  const hasChanged = Object.keys(values).length > 0 || children.length > 0
  if (hasChanged && version) {
    Object.assign(values, paramsOf(table, { [version]: BigInt(`${row[version] ?? 0}`) + 1n }))
  }
  if (Object.keys(values).length === 0) return children
  const where = paramsOf(table, { ...scope, [key]: row[key] })
  return [{ action: 'update', table, values, where, before: row, origin }, ...children]
}

/** The writes that remove a record: its children, and then its own row. */
export const planRemoval = ({ table, key, scope, lists }: Layout, row: Row): Write[] => {
  const removal = (from: Table, where: Row): Write => ({
    action: 'delete',
    table: from,
    values: {},
    where: paramsOf(from, where),
    origin: { fields: [] },
  })
  return [
    // Last first, since a later list may refer to the rows of an earlier one.
    ...lists
      .toReversed()
      .map((list) => removal(list.table, { ...list.scope, [list.parent]: row[key] })),
    removal(table, { ...scope, [key]: row[key] }),
  ]
}
