// What the widget and the form field share: finding records, and drawing one.
import type { Context } from 'hono'
import { own } from '../../utils/collections.ts'
import { textOf } from '../row-sources/cell-text.ts'
import { type AnyColumns, cellsOf, type ShownColumn, toColumn } from '../row-sources/columns.ts'
import { type AnyRow, findRows, type RowSource } from '../row-sources/source.ts'

export const MAX_MENU = 500

export interface Records {
  source: RowSource<AnyRow>
  /** The menu's column as it is shown, since its `cell` may mask the value. */
  labelOf(row: AnyRow, c: Context): Promise<string>
  /** One more than the menu holds, if there are more. */
  list(text: string, c: Context): Promise<readonly AnyRow[]>
  find(key: string | number, c: Context): Promise<AnyRow | undefined>
}

export const recordsOf = (
  source: RowSource<AnyRow>,
  menu: string,
  columns: AnyColumns,
): Records => {
  const { cell } = toColumn(own(columns, menu) ?? '')
  const orderBy = { column: menu, descending: false }
  return {
    source,
    labelOf: async (row, c) => (cell ? textOf(await cell(row, c)) : `${row[menu] ?? ''}`),
    list: async (text, c) =>
      source.list({ text, filters: {}, orderBy, limit: MAX_MENU + 1, offset: 0 }, c),
    find: async (key, c) => (await findRows(source, [`${key}`], {}, c))[0],
  }
}

export const Details = async ({
  columns,
  row,
}: {
  columns: readonly ShownColumn[]
  row: AnyRow
}) => {
  const cells = await cellsOf(columns, row)
  return (
    <dl class="hf-record">
      {columns.map(({ label }, index) => (
        <div>
          <dt>{label}</dt>
          <dd>{cells[index]}</dd>
        </div>
      ))}
    </dl>
  )
}
