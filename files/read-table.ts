import { checkedLimit } from '../utils/limit.ts'
import { detectDelimiter, SEPARATOR_LINE } from './delimiter.ts'
import { FileError } from './error.ts'
import { findFirstRow, findHeader } from './header.ts'
import {
  type Delimiter,
  hasMoreRecords,
  hasText,
  isEmpty,
  linesOf,
  split,
  usedWidth,
} from './records.ts'
import { type Content, readText, type TextOptions } from './text.ts'
import { findEnd, type SkippedLine, unfence } from './trim.ts'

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

export type Table = {
  header: string[]
  /** Each as long as the header. */
  rows: string[][]
  /** The line, from 1, on which each row starts. */
  lines: number[]
  /** The titles above the table, and any closing lines below it. */
  skipped: SkippedLine[]
}

/** Cells for each character of the file. */
const MAX_PADDING = 10
/** Room for a header, titles and closing lines, before it is known which those are. */
const MAX_OTHER_RECORDS = 100

const recordsIn = (text: string, { delimiter: given, maxRows }: TableOptions) => {
  const declared = SEPARATOR_LINE.exec(text)?.[1] as Delimiter | undefined
  // Its line end stays, so that lines keep their numbers.
  const body = text.replace(SEPARATOR_LINE, '')
  const delimiter = given ?? declared ?? detectDelimiter(body)
  if (maxRows !== undefined) {
    const limit = checkedLimit('maxRows', maxRows)
    if (hasMoreRecords(body, delimiter, limit + MAX_OTHER_RECORDS)) {
      throw new FileError('csvTooLong', { limit })
    }
  }
  const { records, error } = split(body, delimiter)
  if (error) throw error
  if (records.every(isEmpty)) throw new FileError('viewerEmpty')
  return records
}

export const parseTable = (text: string, options: TableOptions): Table => {
  const { header: hasHeader = true, headerLine, padRows, maxRows = Infinity } = options
  const { body, around } = unfence(text)
  const records = recordsIn(body, options)
  const starts = linesOf(records)
  const top = headerLine
    ? starts.findIndex((line) => line >= headerLine)
    : (hasHeader ? findHeader : findFirstRow)(records)
  const names = records[top]
  if (!names) throw new FileError('viewerEmpty')
  const named = usedWidth(names)
  const firstRow = hasHeader ? top + 1 : top
  const end = padRows ? records.length : findEnd(records, firstRow, named)

  // Spreadsheets add empty columns on the right. One without a name stays only if it has data.
  let width = named
  const rows: string[][] = []
  const lines: number[] = []
  const skipped = [...around]
  for (const [index, row] of records.entries()) {
    const line = starts[index] as number
    const used = usedWidth(row)
    if (used === 0 || (hasHeader && index === top)) continue
    if (index < firstRow || index >= end) {
      skipped.push({ line, text: row.filter(hasText).join(' · ') })
      continue
    }
    const long = used > names.length
    if (long || (row.length < named && !padRows)) {
      throw new FileError(long ? 'csvLongRow' : 'csvShortRow', {
        line,
        headerLine: starts[top] as number,
        cells: row.length,
        columns: long ? names.length : named,
      })
    }
    width = Math.max(width, used)
    rows.push(row)
    lines.push(line)
  }
  if (rows.length > maxRows) throw new FileError('csvTooLong', { limit: maxRows })

  // One wide row among many short ones must not be padded into more than memory holds.
  if (width * rows.length > text.length * MAX_PADDING) throw new FileError('csvTooWide')

  const fitted = (row: string[]) =>
    row.length === width ? row : Array.from({ length: width }, (_, column) => row[column] ?? '')
  return {
    header: fitted(names).map((name, column) => (hasHeader ? name : `${column + 1}`)),
    rows: rows.map(fitted),
    lines,
    skipped: skipped.sort((a, b) => a.line - b.line),
  }
}

/**
 * Reads CSV as people save it: any common encoding, separator and line end, with titles and empty
 * rows. Cells stay text. Throws a `FileError` that names the cause and line rather than guess.
 *
 * @example
 * const { header, rows, lines } = readTable(await file.arrayBuffer())
 */
export const readTable = (content: Content, options: TableOptions = {}): Table =>
  // Programs store and compare the result, and for them it stays `{ header, rows }`.
  Object.defineProperties(parseTable(readText(content, options), options), {
    lines: { enumerable: false },
    skipped: { enumerable: false },
  })
