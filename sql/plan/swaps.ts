// Databases check a unique index row by row. So a row must leave a value before another takes it,
// and of two that swap, one must first step aside.
import { type Constraint, namesFor, type Row, type Table } from '../table.ts'
import { encode, type Param } from '../values/encode.ts'
import { canonicalNumber, toInteger } from '../values/numbers.ts'
import type { Params, Write } from './write.ts'

/** Blind to case and spaces, as an index may be. At worst that costs a needless precaution. */
export const likeness = (value: unknown) =>
  canonicalNumber(value) ?? `${value}`.trim().toLowerCase()

/** What the row has in these columns. With a NULL among them it is in nobody's way. */
const entryOf = ({ table, before }: Write, columns: readonly string[], values: Params) => {
  const params = columns.map((name) => {
    const written = values[name]
    return written === undefined ? encode(table.column(name), before?.[name]) : written
  })
  return params.includes(null) ? undefined : JSON.stringify(params.map(likeness))
}

/** The row that gives up a flag goes first, for an index such as "one main address". */
const raisesFlag = ({ values }: Write) => Number(Object.values(values).includes(1n))

interface Surroundings {
  table: Table
  constraints: readonly Constraint[]
  /** The list's rows as they are stored. */
  rows: readonly Row[]
  position: string | undefined
}

/** A value that no row has or wants, and that the column is likely to accept. */
const spareValue = (
  { table, constraints, rows }: Surroundings,
  updates: readonly Write[],
  name: string,
  count: number,
): Param | undefined => {
  const column = table.column(name)
  const isForeign = constraints.some(
    ({ kind, columns }) => kind === 'foreign' && columns.includes(column.name),
  )
  if (column.isNullable && !column.isPrimary) return null
  if (isForeign || column.isArray) return undefined
  if (column.kind === 'text') {
    // As long as the values that it stands in for, since a check may ask for that.
    const length = Math.max(...rows.map((row) => `${row[name]}`.length))
    const token = `~${count.toString(36)}`.padEnd(length, `~${crypto.randomUUID()}`)
    return token.slice(0, column.length)
  }
  if (!['integer', 'decimal', 'float'].includes(column.kind)) return undefined
  const used = [...rows, ...updates.map(({ values }) => values)].flatMap(
    (row) => toInteger(row[name]) ?? toInteger(Math.ceil(Number(row[name]))) ?? [],
  )
  const [highest = 0n] = used.toSorted((a, b) => Number(b - a))
  return highest + BigInt(count)
}

/** The updates of one list, in an order that its unique indexes allow, if there is one. */
export const inSafeOrder = (updates: readonly Write[], surroundings: Surroundings): Write[] => {
  const { table, constraints, rows, position } = surroundings
  const names = Object.keys(rows[0] ?? {})
  const indexes = constraints
    .filter(({ kind, isDeferred }) => kind === 'unique' && !isDeferred)
    .map(({ columns }) => namesFor(table, columns, names))
    .map((columns) => ({
      columns,
      holders: new Map(updates.map((write) => [entryOf(write, columns, {}), write])),
    }))

  const ordered: Write[] = []
  const states = new Map<Write, 'waiting' | 'done'>()
  const parked = new Map<Write, Params>()

  /** A plain value's row is found by its position, so it must be followed. */
  const whereNow = (write: Write): Params => {
    const moved = Object.entries(parked.get(write) ?? {}).filter(([name]) => name in write.where)
    return { ...write.where, ...Object.fromEntries(moved) }
  }

  let spares = 0
  const stepAside = (write: Write, columns: readonly string[]) => {
    const changed = columns.filter((name) => name in write.values)
    if (changed.some((name) => parked.get(write)?.[name] !== undefined)) return
    for (const name of position && changed.includes(position) ? [position] : changed) {
      const spare = spareValue(surroundings, updates, name, ++spares)
      if (spare === undefined) continue
      ordered.push({ ...write, where: whereNow(write), values: { [name]: spare }, isParking: true })
      parked.set(write, { ...parked.get(write), [name]: spare })
      return
    }
  }

  const place = (write: Write) => {
    states.set(write, 'waiting')
    for (const { columns, holders } of indexes) {
      const wanted = entryOf(write, columns, write.values)
      const holder = wanted === undefined ? undefined : holders.get(wanted)
      if (!holder || holder === write) continue
      if (!states.has(holder)) place(holder)
      else if (states.get(holder) === 'waiting') stepAside(holder, columns)
    }
    ordered.push({ ...write, where: whereNow(write) })
    states.set(write, 'done')
    parked.delete(write)
    if (parked.size === 0) spares = 0
  }
  for (const write of updates.toSorted((a, b) => raisesFlag(a) - raisesFlag(b))) {
    if (!states.has(write)) place(write)
  }
  return ordered
}
