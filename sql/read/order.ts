// How a column is sorted. Only text is folded, so that an ordinary index still serves the rest.
import { select } from '../query/query.ts'
import { type Sql, sql } from '../query/sql.ts'
import type { Dialect } from '../table.ts'
import { fetchRows, ref } from './fetch.ts'
import { narrowed, type Relation } from './relation.ts'
import { folded } from './text-index.ts'

/** `casedText` would by itself put `B` before `a`. An `enum` of MariaDB's sorts by its number. */
export type Nature = 'value' | 'text' | 'casedText' | 'enum'

const natureSql = (dialect: Dialect, column: Sql): Sql => {
  if (dialect === 'sqlite') {
    const isDate = sql`${column} glob '[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9]*'`
    return sql`case when typeof(${column}) <> 'text' or ${isDate} then 'text' else 'casedText' end`
  }
  // An empty piece of the column lends a letter its collation.
  const [isText, letter] =
    dialect === 'postgres'
      ? [
          sql`(select typcategory = 'S' from pg_type where oid = pg_typeof(${column}))`,
          sql`left(cast(${column} as text), 0) || 'a'`,
        ]
      : [sql`charset(${column}) <> 'binary'`, sql`concat(left(${column}, 0), 'a')`]
  return sql`case when not ${isText} then 'value' when ${letter} < 'B' then 'text' else 'casedText' end`
}

/** Types such as `uuid` refuse to be a number, and are no enum. */
const isMysqlEnum = (relation: Relation, column: Sql): Promise<boolean> => {
  const columns = { differs: sql`${column} + 0 <> concat(${column}) + 0` }
  return select(relation.db, { ...relation.query, columns, limit: 1 }).then(
    ([row]) => Number(row?.differs) === 1,
    () => false,
  )
}

/** Asks the database about each column, until a row has shown what it holds. */
export const natureFinder = () => {
  const known = new Map<string, Nature>()
  return async (relation: Relation, name: string): Promise<Nature> => {
    const { dialect } = relation.db
    const id = `${dialect} ${name}`
    const remembered = known.get(id)
    if (remembered) return remembered
    const column = ref(name)
    const filled = narrowed(
      relation,
      isFilled(dialect, name, dialect === 'sqlite' ? 'text' : 'value'),
    )
    const columns = { nature: natureSql(dialect, column) }
    const [row] = await fetchRows(relation.db, { ...filled.query, columns, limit: 1 })
    if (!row) return dialect === 'sqlite' ? 'text' : 'value'
    const isEnum =
      dialect === 'mysql' && row.nature !== 'value' && (await isMysqlEnum(filled, column))
    const nature = isEnum ? 'enum' : (row.nature as Nature)
    known.set(id, nature)
    return nature
  }
}

export const sortKey = (dialect: Dialect, name: string, nature: Nature): Sql => {
  if (nature === 'enum') return sql`(${ref(name)} + 0)`
  if (nature !== 'casedText') return ref(name)
  return dialect === 'mysql' ? sql`lower(${ref(name)})` : folded(dialect, name)
}

export const isBlank = (dialect: Dialect, name: string, nature: Nature): Sql => {
  if (nature === 'value') return sql`${ref(name)} is null`
  // MariaDB cannot compare all that it calls text with ''.
  if (dialect === 'mysql') return sql`(${ref(name)} is null or char_length(${ref(name)}) = 0)`
  const subject = sortKey(dialect, name, nature)
  return sql`(${subject} is null or ${subject} = '')`
}

export const isFilled = (dialect: Dialect, name: string, nature: Nature): Sql =>
  sql`not (${isBlank(dialect, name, nature)})`

export const directed = (key: Sql, descending: boolean): Sql =>
  descending ? sql`${key} desc` : key

/** The same order without asking what the column holds, for rows that are sorted whole anyway. */
export const orderOfAny = (dialect: Dialect, name: string, descending: boolean): Sql[] => {
  const column = ref(name)
  if (dialect !== 'postgres') {
    return [isBlank(dialect, name, 'text'), directed(folded(dialect, name), descending)]
  }
  const text = sql`cast(${column} as text)`
  const isText = sql`pg_typeof(${column}) in ('text', 'varchar', 'bpchar')`
  return [
    sql`coalesce(${text}, '') = ''`,
    directed(sql`case when ${isText} then lower(${text}) end`, descending),
    directed(column, descending),
  ]
}
