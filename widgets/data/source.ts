import type { Context } from 'hono'
import type { MaybePromise } from '../../form/maybe.ts'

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
}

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

export const keyOf = (source: { key: string }, row: AnyRow): string => String(row[source.key])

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
