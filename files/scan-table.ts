// Goes through a table once, from its titles to its closing lines, and keeps none of its rows.
import { checkedLimit } from '../utils/limit.ts'
import { detectDelimiter, SEPARATOR_LINE } from './delimiter.ts'
import { FileError } from './error.ts'
import { findFirstRow, findHeader, HEADER_DEPTH } from './header.ts'
import {
  type CsvRecord,
  type Delimiter,
  hasText,
  MAX_RECORD_CHARACTERS,
  recordsOf,
  usedWidth,
} from './records.ts'
import type { TextOptions } from './text.ts'
import { type SkippedLine, unfence, withoutClosingLines } from './trim.ts'

export interface TableOptions extends TextOptions {
  /** By default comma, semicolon or tab, whichever the file uses. */
  delimiter?: Delimiter
  /** The header's line, from 1. By default the first below any titles. */
  headerLine?: number
  /** Fills short rows with empty cells. By default they are refused, as a cut-off file has one. */
  padRows?: boolean
  /** `false` for a file whose first line is a row. Its columns are then named `1`, `2` and so on. */
  header?: boolean
  /** The most rows to read. A longer file is refused without being read to its end. */
  maxRows?: number
}

/** What is known of a table once its last row has been seen. */
interface Scanned {
  header: string[]
  rowCount: number
  /** The titles above the table, and any closing lines below it. */
  skipped: SkippedLine[]
}

/** Cells for each character of the file. */
const MAX_PADDING = 10
/** The most lines above a table's header. */
const MAX_TITLES = 10_000

/** A row as long as the header. */
export const fitted = (cells: string[], width: number): string[] =>
  cells.length === width ? cells : Array.from({ length: width }, (_, column) => cells[column] ?? '')

const recordsIn = (text: string, firstLine: number, given: Delimiter | undefined) => {
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(text) ?? []
  // Its line end stays, so that lines keep their numbers.
  const body = text.slice(separatorLine.length)
  const delimiter = given ?? (declared as Delimiter | undefined) ?? detectDelimiter(body, firstLine)
  return recordsOf(body, delimiter, firstLine)
}

/** Reads as far as the header may be: to `headerLine`, or else to the depth where it is looked for. */
const readTop = (records: Iterator<CsvRecord>, { headerLine }: TableOptions): CsvRecord[] => {
  const top: CsvRecord[] = []
  for (let next = records.next(); !next.done; next = records.next()) {
    top.push(next.value)
    if (headerLine ? next.value.line >= headerLine : top.length === HEADER_DEPTH) break
    if (top.length > MAX_TITLES) throw new FileError('csvTooLong', { limit: MAX_TITLES })
  }
  return top
}

function* chain<T>(...lists: Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list
}

/**
 * Hands each row to `visit`, with the cells of the header's line. A row may be shorter or longer
 * than the final header, as only the last row settles whether an unnamed column stays.
 */
export const scanTable = (
  text: string,
  options: TableOptions,
  visit: (row: CsvRecord, names: readonly string[]) => void,
): Scanned => {
  const { header: hasHeader = true, headerLine, padRows } = options
  const maxRows = checkedLimit('maxRows', options.maxRows ?? Infinity)
  const { body, line: firstLine, around } = unfence(text)
  const records = recordsIn(body, firstLine, options.delimiter)
  const top = readTop(records, options)
  const at = headerLine
    ? top.findIndex(({ line }) => line >= headerLine)
    : (hasHeader ? findHeader : findFirstRow)(top)
  const names = top[at]
  if (!names) throw new FileError('viewerEmpty')
  const named = usedWidth(names.cells)

  const skipped = [...around]
  let skippedCharacters = 0
  const skip = ({ cells, line }: CsvRecord) => {
    const text = cells.filter(hasText).join(' · ')
    skippedCharacters += text.length
    if (skippedCharacters > MAX_RECORD_CHARACTERS) throw new FileError('csvTooWide')
    skipped.push({ line, text })
  }
  for (const title of top.slice(0, at)) skip(title)
  const below = chain(top.slice(hasHeader ? at + 1 : at), records)

  // Spreadsheets add empty columns on the right. One without a name stays only if it has data.
  let width = named
  let rowCount = 0
  for (const row of padRows ? below : withoutClosingLines(below, named, skip)) {
    const used = usedWidth(row.cells)
    const long = used > names.cells.length
    if (long || (row.cells.length < named && !padRows)) {
      throw new FileError(long ? 'csvLongRow' : 'csvShortRow', {
        line: row.line,
        headerLine: names.line,
        cells: row.cells.length,
        columns: long ? names.cells.length : named,
      })
    }
    if (++rowCount > maxRows) throw new FileError('csvTooLong', { limit: maxRows })
    width = Math.max(width, used)
    visit(row, names.cells)
  }

  // One wide row among many short ones must not be padded into more than memory holds.
  if (width * rowCount > text.length * MAX_PADDING) throw new FileError('csvTooWide')
  return {
    header: fitted(names.cells, width).map((name, column) => (hasHeader ? name : `${column + 1}`)),
    rowCount,
    skipped: skipped.sort((a, b) => a.line - b.line),
  }
}
