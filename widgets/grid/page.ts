// Which rows a grid fetches for a page.
import type { Context } from 'hono'
import { type AnyRow, findRows, listRows } from '../row-sources/source.ts'
import { AFTER, type GridPlan, type GridProps, MAX_ROWS } from './state.ts'

/** The rows on show, and where they lie among all the rows. */
export interface GridPage {
  rows: readonly AnyRow[]
  /** The last page on show. A number beyond the end is brought back to it. */
  page: number
  /** The first page on show. */
  from: number
  total: number | undefined
  hasMore: boolean
}

/** Load more keeps earlier pages on show, but starts afresh before they exceed `MAX_ROWS`. */
export const firstShown = (plan: GridPlan, size: number, page: number): number =>
  plan.paging === 'more' ? page - ((page - 1) % Math.floor(MAX_ROWS / size)) : page

/** With `alone`, only the last page's rows are fetched, as the others are on screen already. */
export const loadPage = async (
  { plan, state, view }: GridProps,
  c: Context,
  alone = false,
): Promise<GridPage> => {
  const { text, filters, orderBy, size } = state
  const total = await plan.rows.count?.({ text, filters }, c)
  const last = total === undefined || alone ? state.page : Math.max(1, Math.ceil(total / size))
  const page = Math.min(state.page, last)
  const from = firstShown(plan, size, page)
  const offset = ((alone ? page : from) - 1) * size
  const count = page * size - offset
  const [after] = alone ? await findRows(plan.rows, view.getAll(AFTER).slice(0, 1), filters, c) : []
  // One more than is shown tells whether there is a next page.
  const query = { text, filters, orderBy, limit: count + 1, offset, ...(after && { after }) }
  const { rows, fetched } = await listRows(plan.rows, query, c)
  const hasMore = fetched > count
  return { rows: hasMore ? rows.slice(0, -1).slice(0, count) : rows, page, from, total, hasMore }
}
