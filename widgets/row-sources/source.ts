import type { Context } from 'hono'
import type { MaybePromise } from '../../utils/async.ts'

/** A column, or a column and ` desc`. */
export type OrderBy<Column extends string> = Column | `${Column} desc`

export interface Order {
  column: string
  descending: boolean
}

export const parseOrder = (orderBy: string): Order => ({
  column: orderBy.replace(/ desc$/, ''),
  descending: orderBy.endsWith(' desc'),
})

/** One page of rows, as a grid or a record browser asks for it. */
export interface RowQuery<Filters = object> {
  /** What was typed in the search box. */
  text: string
  filters: Filters
  /** The column is always one that the widget's definition names. */
  orderBy: Order | undefined
  limit: number
  offset: number
  /**
   * The row that these are to follow, as the source gave it. A source may start after it and
   * ignore `offset`, which is quicker far into a table and is not upset by inserts.
   */
  after?: AnyRow | undefined
  /** Columns that the search must pass over. Not part of the public API. */
  '~unsearched'?: readonly string[]
}

/** Those of a source's columns that this query's text may be looked for in. */
export const searchedBy = <Name extends string>(
  query: Pick<RowQuery, 'text' | '~unsearched'>,
  columns: readonly Name[],
): Name[] => columns.filter((name) => !query['~unsearched']?.includes(name))

/** Rows for a grid or a record browser. `sqlRows` and `arrayRows` each make one. */
export interface RowSource<Row, Filters = object> {
  /** The column that tells rows apart. */
  key: keyof Row & string
  list: (query: RowQuery<Filters>, c: Context) => MaybePromise<readonly Row[]>
  /** The rows with these keys, among those that the request may see. */
  find(keys: readonly string[], filters: Filters, c: Context): MaybePromise<readonly Row[]>
  /** Without it, a grid has Previous and Next but no total. */
  count?(query: Pick<RowQuery<Filters>, 'text' | 'filters'>, c: Context): MaybePromise<number>
}

/** A row whose columns have already been checked against the definition. */
export type AnyRow = Readonly<Record<string, unknown>>

export const keyOf = ({ key }: { key: string }, row: AnyRow): string => {
  // Every row would go by "undefined", and choosing one would give the first.
  if (row[key] === undefined) throw new Error(`A row lacks its key, "${key}"`)
  return String(row[key])
}

/** One page of rows, less those up to `after`, which inserts push into a page found by offset. */
export const listRows = async (source: RowSource<AnyRow>, query: RowQuery, c: Context) => {
  const rows = await source.list(query, c)
  const last = query.after && keyOf(source, query.after)
  const repeated = last === undefined ? 0 : rows.findIndex((row) => keyOf(source, row) === last) + 1
  return { rows: rows.slice(repeated), fetched: rows.length }
}

const BATCH = 2000

/** All the rows from `offset` on, a batch at a time. */
export async function* batchesOf(
  source: RowSource<AnyRow>,
  query: Omit<RowQuery, 'limit'>,
  c: Context,
) {
  let { offset, after } = query
  // Only an empty batch is the end, as a source may give fewer rows than it was asked for.
  while (true) {
    const { rows, fetched } = await listRows(source, { ...query, limit: BATCH, offset, after }, c)
    if (rows.length === 0) return
    yield rows
    offset += fetched
    after = rows.at(-1)
  }
}

/** Whatever a source's `find` lets through, a key counts only when it is exactly the row's. */
export const findRows = async (
  source: RowSource<AnyRow>,
  keys: readonly string[],
  filters: object,
  c: Context,
): Promise<AnyRow[]> => {
  const wanted = new Set(keys.filter((key) => !key.includes('\0')))
  const rows = wanted.size > 0 ? await source.find([...wanted], filters, c) : []
  return rows.filter((row) => wanted.delete(keyOf(source, row)))
}
