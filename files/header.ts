import { FileError } from './error.ts'
import { type CsvRecord, hasText, usedWidth } from './records.ts'

/** Among how many records a header is looked for. */
export const HEADER_DEPTH = 50

interface Row {
  index: number
  line: number
  /** Without the empty ones on the right. */
  cells: string[]
  /** With them. */
  length: number
  belowGap: boolean
}

const isWord = (cell: string) => /\p{L}/u.test(cell)
const isName = (cell: string) => isWord(cell) || /^(19|20)\d\d$/.test(cell)
/** Not a first column called "# of items". */
const isComment = ({ cells }: Row) => /^# (?!of )/i.test(cells[0] ?? '')
const isTitle = (row: Row) => row.cells.length === 1 || isComment(row)

const topRows = (records: readonly CsvRecord[]): Row[] =>
  records.map(({ cells, line, belowGap }, index) => ({
    index,
    line,
    cells: cells.slice(0, usedWidth(cells)),
    length: cells.length,
    belowGap: index > 0 && belowGap,
  }))

/** Whether a row can be the header, with all the rows above it being titles or export details. */
const canHead = (row: Row, position: number, rows: Row[]): boolean => {
  if (isTitle(row) || !row.cells.some(isWord)) return false
  if (position === 0) return true
  const above = rows.slice(0, position)
  const next = rows[position + 1]
  if (next ? next.length < row.cells.length : !row.belowGap) return false
  // A comment as wide as the table may be its header, as NumPy writes it.
  if (above.at(-1)?.cells.length === row.cells.length && !row.belowGap) return false
  if (above.every(isTitle)) return true
  // Lines such as "Exported,2024-02-26", unless they could be the start of a two-column table.
  const details = above.filter((line) => !isTitle(line))
  const last = above.findLastIndex((line) => !isTitle(line))
  const isSetApart = rows.slice(last + 1, position + 1).some(({ belowGap }) => belowGap)
  const first = details[0]?.cells ?? []
  if (!row.cells.every(isName)) return false
  if (isSetApart && details.every(({ cells }) => cells.length === 2)) {
    return row.cells.length > 2 || !first.every(isWord)
  }
  // Otherwise the first line must be no header itself, and the table plainly wider.
  return (
    isWord(first[0] ?? '') &&
    !first.every(isName) &&
    details.every(({ cells }) => cells.length < row.cells.length && cells.every(hasText)) &&
    (isSetApart || !next?.cells.every(isName))
  )
}

/** The header, then the row that could as well be it, if there is one. */
type Candidates = [Row | undefined, Row?]

const ofManyColumns = (rows: Row[]): Candidates => {
  const position = Math.max(0, rows.findLastIndex(canHead))
  const [header, next] = rows.slice(position)
  // Group names above column names. An unnamed first column is only an index, as pandas writes.
  const namesMore = next?.cells.some((_, column) => column && !hasText(header?.cells[column] ?? ''))
  const fits = header && next && next.cells.length <= header.length
  return fits && namesMore && next.cells.every(isName) ? [header, next] : [header]
}

/** With one column a title looks like a header, and only an empty row below it raises the doubt. */
const ofOneColumn = (rows: Row[]): Candidates => {
  const [first, second, third] = rows
  if (!second?.belowGap || !second.cells.every(isWord) || !third) return [first]
  return third.cells.every(isWord) ? [first, second] : [second]
}

/**
 * The index of the header. Where no rule applies it is the first row, so that rows below it fail
 * to fit and are reported, rather than a row of data becoming the header.
 */
export const findHeader = (records: readonly CsvRecord[]): number => {
  const rows = topRows(records)
  const content = rows.filter((row) => !isComment(row))
  const [header, rival] = content.every(isTitle) ? ofOneColumn(content) : ofManyColumns(rows)
  if (header && rival) throw new FileError('csvHeader', { line: header.line, next: rival.line })
  return header?.index ?? 0
}

/** The index of the first row of a table that has no header: the first below any titles. */
export const findFirstRow = (records: readonly CsvRecord[]): number => {
  const rows = topRows(records).filter((row) => !isComment(row))
  const row = rows.find(({ length }) => length > 1) ?? rows[0]
  return row?.index ?? 0
}
