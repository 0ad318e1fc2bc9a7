// A spreadsheet often ends in a row of totals, which a form might well accept as a record.
import type { Table } from '../../files/read-table.ts'

const LABEL =
  /^(?:(?:grand )?totals?|sum|summe|gesamt(?:summe|ergebnis)?|totaal|totale|somme|suma|razem|合計|合计|总计|المجموع) ?:?$/i

/** Which of `.` and `,` marks the decimals is not known yet, so both are tried. */
const NOT_IN_NUMBER = { '.': /[^\d.-]/g, ',': /[^\d,-]/g }

const addsUp = (cells: readonly string[], total: string): boolean =>
  Object.values(NOT_IN_NUMBER).some((others) => {
    const read = (cell: string) => Number(cell.replace(others, '').replace(',', '.'))
    const terms = cells.map(read).filter((term) => term !== 0)
    const sum = terms.reduce((a, b) => a + b, 0)
    return terms.length > 1 && read(total) !== 0 && Math.abs(sum - read(total)) < 0.005
  })

/** The table, with its last row among the skipped lines if that says it is a total, and is one. */
export const withoutTotals = (table: Table): Table => {
  const { header, rows, lines, skipped } = table
  const [above, last = [], line = 0] = [rows.slice(0, -1), rows.at(-1), lines.at(-1)]
  const cells = last.filter(Boolean)
  const isSum = (total: string, column: number) =>
    addsUp(
      above.map((row) => row[column] ?? ''),
      total,
    )
  if (!LABEL.test(cells[0] ?? '') || !last.some(isSum)) return table
  return {
    header,
    rows: above,
    lines: lines.slice(0, -1),
    skipped: [...skipped, { line, text: cells.join(' · ') }].sort((a, b) => a.line - b.line),
  }
}
