// How values get into SQL, and rows out of it, without a driver's own conversions.
import { digest } from '../../utils/digest.ts'
import type { Params } from '../plan/write.ts'
import { isIn } from '../query/compare.ts'
import { type Assignments, type Connection, select } from '../query/query.ts'
import { allOf, join, raw, Sql, sql } from '../query/sql.ts'
import { type Column, quoteName, type Row, type Table } from '../table.ts'
import { decode, digitsSql, isRounded, textSql } from '../values/decode.ts'
import { encode, type Param, toHex, toPostgresText } from '../values/encode.ts'

export const nameOf = ({ dialect, name }: Column): Sql => raw(quoteName(dialect, name))

export const bind = (column: Column, param: Param): Sql => {
  if (param === null) return sql`null`
  if (param instanceof Sql) return param
  switch (column.dialect) {
    case 'postgres':
      // A driver passes text on as it is only when the server asks for text.
      return column.cast
        ? sql`cast(cast(${toPostgresText(param)} as text) as ${raw(column.cast)})`
        : sql`${toPostgresText(param)}`
    case 'sqlite':
      // D1 refuses a bigint, and others bind 7 as 7.0. The plus leaves the type to the column.
      return typeof param === 'bigint' ? sql`+cast(${`${param}`} as integer)` : sql`${param}`
    case 'mysql':
      if (param instanceof Uint8Array) return sql`unhex(${toHex(param)})`
      if (typeof param === 'bigint') return raw(`${param}`)
      return column.kind === 'instant' && typeof param === 'string' && param.endsWith('Z')
        ? sql`convert_tz(${param.slice(0, -1)}, '+00:00', @@session.time_zone)`
        : sql`${param}`
  }
}

export const bindAll = (table: Table, params: Params): Assignments =>
  Object.fromEntries(
    Object.entries(params).map(([name, param]) => [name, bind(table.column(name), param)]),
  )

export const holding = (table: Table, params: Params): Sql =>
  allOf(
    Object.entries(params).map(([name, param]) => {
      const column = table.column(name)
      const ref = nameOf(column)
      if (param === null) return sql`${ref} is null`
      const equal: Sql = sql`${ref} = ${bind(column, param)}`
      // MariaDB takes any word for the number 0.
      const isWord = column.dialect === 'mysql' && column.range && typeof param === 'string'
      return isWord ? sql`1 = 0` : equal
    }),
  )

/** The column has one of these values, of which there must be some. */
export const holdingAny = (table: Table, name: string, values: readonly unknown[]): Sql => {
  const column = table.column(name)
  const params = values.map((value) => encode(column, value))
  if (table.dialect === 'sqlite') return isIn('sqlite', nameOf(column), params)
  return sql`${nameOf(column)} in (${join(params.map((param) => bind(column, param)))})`
}

/**
 * postgres.js keeps a statement by its text, and one that a migration has outdated would fail the
 * transaction. With this comment the text changes when the table does.
 */
const stampOf = ({ columns }: Table) => {
  const shape = columns.map(({ name, declared }) => `${name} ${declared}`).join()
  return digest(shape)
}

interface Selection {
  where: Sql
  orderBy?: readonly string[]
  /** Keeps other transactions from changing the rows until this one ends. */
  lock?: boolean
}

/** Whole rows, with each value as a form reads it. */
export const readRows = async (
  db: Connection,
  table: Table,
  { where, orderBy = [], lock = false }: Selection,
): Promise<Row[]> => {
  const fetchRows = async (rounded: readonly string[]) => {
    const texts = table.columns.flatMap((column, at) => {
      const text = rounded.includes(column.name) ? digitsSql(column) : textSql(column)
      return text ? [{ column, text, alias: `hftext${at}` }] : []
    })
    const rows = await select(db, {
      from: { table: table.name },
      all: true,
      columns: Object.fromEntries(texts.map(({ text, alias }) => [alias, raw(text)])),
      where,
      orderBy: orderBy.map((name) => nameOf(table.column(name))),
      lock: lock && table.dialect !== 'sqlite',
      comment: table.dialect === 'postgres' ? stampOf(table) : undefined,
    })
    const aliases = new Map(texts.map(({ column, alias }) => [column.name, alias]))
    const names = Object.keys(rows[0] ?? {}).filter((name) => !/^hftext\d+$/.test(name))
    return { rows, aliases, names }
  }

  let found = await fetchRows([])
  const rounded = found.names
    .filter((name) => found.rows.some((row) => isRounded(table.column(name), row[name])))
    .map((name) => table.column(name).name)
  if (rounded.length > 0) found = await fetchRows(rounded)

  const { rows, aliases, names } = found
  return rows.map((row) =>
    Object.fromEntries(
      names.map((name) => {
        const column = table.column(name)
        const alias = aliases.get(column.name)
        return [name, decode(column, row[name], alias && row[alias])]
      }),
    ),
  )
}
