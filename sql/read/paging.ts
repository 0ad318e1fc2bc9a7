// A page of sorted rows. Those with a value are read first and the blanks after them, since no one
// ORDER BY puts blanks last in both directions and stays on an index.
import { inPostgresTypeOf } from '../query/compare.ts'
import type { Select } from '../query/query.ts'
import { allOf, raw, type Sql, sql } from '../query/sql.ts'
import type { Dialect, Row } from '../table.ts'
import { ref } from './fetch.ts'
import { directed, isBlank, isFilled, type Nature, sortKey } from './order.ts'
import { countOf, findExactly, narrowed, type Relation, rowsOf } from './relation.ts'

export interface Ordering {
  /** It breaks ties, or a row could be on two pages and another on none. */
  key: string
  by: { column: string; nature: Nature } | undefined
  descending: boolean
  /** For pages that go by `offset`: what breaks ties before the key, which then always rises. */
  ties?: readonly Sql[]
}

/** Where a row stands, in the database's own spelling: a driver may round a time or a number. */
interface Position {
  ordering: string
  key: unknown
  value: unknown
  isBlank: boolean
}

/** Kept beside each row that was given out, so that a later page can follow it even if it is gone. */
const positions = new WeakMap<object, Position>()

/** NULL where the spelling would not give the value back, as with MariaDB's small floats. */
const spellingOf = (dialect: Dialect, subject: Sql): Sql => {
  if (dialect === 'sqlite') return sql`quote(${subject})`
  return dialect === 'mysql'
    ? sql`case when ${subject} = concat(${subject}) then concat(${subject}) end`
    : sql`case when cast(pg_typeof(${subject}) as text) not like '%[]' then cast(${subject} as text) end`
}

const SQLITE_LITERAL = /^(-?[\d.]+(e[-+]\d+)?|X'[\dA-F]*')$/

const spelledValue = (dialect: Dialect, subject: Sql, spelling: unknown): Sql => {
  if (dialect === 'postgres') return inPostgresTypeOf(subject, spelling)
  if (dialect === 'mysql') return sql`${spelling}`
  const literal = String(spelling)
  return SQLITE_LITERAL.test(literal)
    ? raw(literal)
    : sql`${literal.slice(1, -1).replaceAll("''", "'")}`
}

const positionColumns = (dialect: Dialect, { key, by }: Ordering) => ({
  hfkey: spellingOf(dialect, ref(key)),
  hfvalue: by ? spellingOf(dialect, sortKey(dialect, by.column, by.nature)) : sql`null`,
  hfblank: by ? sql`case when ${isBlank(dialect, by.column, by.nature)} then 1 else 0 end` : sql`1`,
})

const withoutPosition = (ordering: Ordering, { hfkey, hfvalue, hfblank, ...row }: Row): Row => {
  const isBlank = Number(hfblank) === 1
  if (hfkey != null && (isBlank || hfvalue != null)) {
    positions.set(row, { ordering: JSON.stringify(ordering), key: hfkey, value: hfvalue, isBlank })
  }
  return row
}

const positionOf = async (relation: Relation, ordering: Ordering, row: Row) => {
  const known = positions.get(row)
  if (known?.ordering === JSON.stringify(ordering)) return known
  const { key } = ordering
  const columns = { [key]: ref(key), ...positionColumns(relation.db.dialect, ordering) }
  const [found] = await findExactly(relation, { columns }, key, [String(row[key])])
  return found && positions.get(withoutPosition(ordering, found))
}

/** The rows that follow `position` among those that, like it, are blank or not. */
const following = (
  dialect: Dialect,
  { key, by, descending }: Ordering,
  position: Position,
): Sql => {
  const beyond = raw(descending ? '<' : '>')
  const lastKey = spelledValue(dialect, ref(key), position.key)
  const laterKey = sql`${ref(key)} ${beyond} ${lastKey}`
  if (!by || position.isBlank) return laterKey
  const subject = sortKey(dialect, by.column, by.nature)
  const last = spelledValue(dialect, subject, position.value)
  // Each database finds its place in an index from one of these forms only.
  if (dialect === 'mysql')
    return sql`${subject} ${beyond} ${last} or (${subject} = ${last} and ${laterKey})`
  if (dialect === 'postgres') return sql`(${subject}, ${ref(key)}) ${beyond} (${last}, ${lastKey})`
  const collation = raw(by.nature === 'casedText' ? 'collate nocase' : '')
  return sql`(${ref(by.column)}, ${ref(key)}) ${beyond} (${last} ${collation}, ${lastKey})`
}

interface Page {
  limit: number
  offset: number
  /** If its place can be told, it counts in place of `offset`. */
  after?: Row | undefined
  /** By default whole rows, which a later page can follow. */
  selection?: Select
}

export const pageOf = async (
  relation: Relation,
  ordering: Ordering,
  page: Page,
): Promise<Row[]> => {
  const { dialect } = relation.db
  const { key, by, descending, ties } = ordering
  const position = page.after && (await positionOf(relation, ordering, page.after))
  const later = position ? following(dialect, ordering, position) : allOf([])
  const offset = position ? 0 : page.offset

  const read = async (part: Relation, keys: Sql[], limit: number, offset: number) => {
    const last = ties ? [...ties, ref(key)] : [directed(ref(key), descending)]
    const orderBy = [...keys.map((each) => directed(each, descending)), ...last]
    const selection = page.selection ?? { all: true, columns: positionColumns(dialect, ordering) }
    const rows = await rowsOf(part, { ...selection, orderBy, limit, offset })
    return rows.map((row) => withoutPosition(ordering, row))
  }

  const blanks = by ? narrowed(relation, isBlank(dialect, by.column, by.nature)) : relation
  if (!by || position?.isBlank) return read(narrowed(blanks, later), [], page.limit, offset)

  const filled = narrowed(relation, isFilled(dialect, by.column, by.nature), later)
  const rows = await read(filled, [sortKey(dialect, by.column, by.nature)], page.limit, offset)
  if (rows.length === page.limit) return rows
  const skipped =
    rows.length === 0 && offset > 0 ? Math.max(0, offset - (await countOf(filled))) : 0
  return [...rows, ...(await read(blanks, [], page.limit - rows.length, skipped))]
}
