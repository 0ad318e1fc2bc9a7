// The writes that make a child table follow a list.
import type { Change } from '../../form/records/changes.ts'
import type { Row, Table } from '../table.ts'
import { encode } from '../values/encode.ts'
import { type Matching, matchRows, matchValues, type Slot } from './match.ts'
import { positionsFor } from './positions.ts'
import { inSafeOrder, likeness } from './swaps.ts'
import {
  encodeChanges,
  namesIn,
  type Origin,
  type Planning,
  paramsOf,
  type Write,
  without,
} from './write.ts'

/** A child table, as this request sees it. */
export interface List {
  name: string
  table: Table
  parent: string
  /** The column by which an entry is recognised: its key, or for a plain value that value. */
  identity: string
  isPlain: boolean
  position: string | undefined
  scope: Row
}

export interface ListEdit {
  list: List
  change: Change
  /** The stored rows, in order. */
  rows: readonly Row[]
  /** The record's key, unless the database is yet to give it one. */
  parentKey: unknown
  /** A key for each new row, where the database gives none. */
  newKeys: readonly unknown[]
}

/** Every row that will be there, in order, with those that the list does not mention. */
const arrange = ({ slots, removed, isReordered }: Matching, rows: readonly Row[]) => {
  const slotOf = new Map(slots.map((slot) => [slot.row, slot]))
  const asStored = rows
    .filter((row) => !removed.has(row))
    .map((row): Slot => slotOf.get(row) ?? { row, changes: new Map() })
  const [base, other] = isReordered ? [slots, asStored] : [asStored, slots]
  // What only the other order has goes before its next neighbour there, or last.
  const inBase = new Set(base)
  const leading = new Map<Slot, Slot[]>()
  const run: Slot[] = []
  for (const slot of other) {
    if (inBase.has(slot)) leading.set(slot, run.splice(0))
    else run.push(slot)
  }
  return [...base.flatMap((slot) => [...(leading.get(slot) ?? []), slot]), ...run]
}

/** The position of each row that needs another. */
const newPositions = ({ list, rows }: ListEdit, matching: Matching): Map<Slot, number> => {
  const { position } = list
  if (!position) return new Map()
  const slots = arrange(matching, rows)
  const positionOf = (row?: Row) => (row?.[position] == null ? undefined : Number(row[position]))
  const stored = rows.map(positionOf)

  const staying = rows.filter((row) => !matching.removed.has(row))
  const keepsOrder = slots.every(({ row }, place) => row && row === staying[place])
  const isCount = stored.every((position, place) => position === place)
  if (keepsOrder && !isCount) return new Map()

  const positions = positionsFor(
    slots.map(({ row }) => positionOf(row)),
    stored,
  )
  return new Map(
    slots.flatMap((slot, place) => {
      const wanted = positions[place] as number
      return wanted === positionOf(slot.row) ? [] : [[slot, wanted]]
    }),
  )
}

export const planList = async (planning: Planning, edit: ListEdit): Promise<Write[]> => {
  const { list, change, rows, parentKey, newKeys } = edit
  const { name, table, identity, isPlain, position, parent } = list
  const type = table.column(identity)
  const matching = isPlain
    ? matchValues({ column: identity, type, isSet: !position }, change, rows)
    : matchRows(list, change, rows, planning.c)
  const positions = newPositions(edit, matching)

  const fixed = { ...list.scope, ...(parentKey !== undefined && { [parent]: parentKey }) }
  const owned = paramsOf(table, fixed)
  const managed = [...Object.keys(fixed), parent, position, isPlain ? undefined : identity]
  const originOf = ({ entry }: Slot): Origin => ({
    list: name,
    index: entry?.index,
    isPlain,
    fields: isPlain
      ? [identity]
      : namesIn(Object(entry?.value)).filter((field) => !managed.includes(field)),
  })

  const likenesses = isPlain ? rows.map((row) => likeness(row[identity])) : []
  const hasTwin = (row: Row) => {
    const own = likeness(row[identity])
    return likenesses.indexOf(own) !== likenesses.lastIndexOf(own)
  }
  const find = (row: Row): Pick<Write, 'where' | 'isOneOfSeveral'> => {
    const primary = Object.keys(row).filter((column) => table.column(column).isPrimary)
    const columns = hasTwin(row)
      ? [identity, ...primary, ...(position ? [position] : [])]
      : [identity]
    const own = paramsOf(table, Object.fromEntries(columns.map((column) => [column, row[column]])))
    return { where: { ...own, ...owned }, isOneOfSeveral: hasTwin(row) && primary.length === 0 }
  }

  const updates: Write[] = []
  const inserts: Write[] = []
  for (const slot of new Set([...matching.slots, ...positions.keys()])) {
    const { row } = slot
    const origin = originOf(slot)
    const values = {
      ...(await encodeChanges(planning, table, without(slot.changes, managed), origin, row)),
      ...(position && positions.has(slot) && paramsOf(table, { [position]: positions.get(slot) })),
    }
    if (!row) {
      const key = newKeys[inserts.length]
      inserts.push({
        action: 'insert',
        table,
        values: { ...values, ...owned, ...(key != null && paramsOf(table, { [identity]: key })) },
        where: {},
        parentColumn: parentKey === undefined ? parent : undefined,
        listSize: rows.length - matching.removed.size + inserts.length + 1,
        origin,
      })
    } else if (Object.keys(values).length > 0) {
      updates.push({ action: 'update', table, values, ...find(row), before: row, origin })
    }
  }

  const removal = {
    action: 'delete',
    table,
    values: {},
    origin: { list: name, fields: [] },
  } as const
  const leavesTwin = (row: Row) =>
    hasTwin(row) &&
    rows.some(
      (other) => !matching.removed.has(other) && `${other[identity]}` === `${row[identity]}`,
    )
  const isSingular = (row: Row) => leavesTwin(row) || row[identity] === null
  const removed = [...matching.removed]
  const together = removed
    .filter((row) => !isSingular(row))
    .map((row) => encode(type, row[identity]))
  const deletes: Write[] = removed.filter(isSingular).map((row) => ({ ...removal, ...find(row) }))
  if (together.length > 0) {
    deletes.push({ ...removal, where: owned, among: { column: identity, values: together } })
  }

  const constraints = updates.length > 1 ? await planning.constraints() : []
  const own = constraints.filter((constraint) => constraint.table === table)
  // Removals go first and new rows last, so that a row may take a value that another gives up.
  return [
    ...deletes,
    ...inSafeOrder(updates, { table, constraints: own, rows, position }),
    ...inserts,
  ]
}
