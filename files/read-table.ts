import { detectDelimiter, SEPARATOR_LINE } from './delimiter.ts'
import { FileError } from './error.ts'
import { findHeader } from './header.ts'
import { type Delimiter, isEmpty, lineOf, recordAt, split, usedWidth } from './records.ts'
import { type Content, readText, type TextOptions } from './text.ts'

export interface TableOptions extends TextOptions {
  /** By default comma, semicolon or tab, whichever the file uses. */
  delimiter?: Delimiter
  /** The header's line, from 1. By default the first below any titles. */
  headerLine?: number
  /** Fills short rows with empty cells. By default they are refused, as a cut-off file has one. */
  padRows?: boolean
}

type Table = {
  header: string[]
  /** Each as long as the header. */
  rows: string[][]
}

/** Cells for each character of the file. */
const MAX_PADDING = 10

/** The table in a text, and the lines above its header. */
export const parseTable = (text: string, options: TableOptions): Table & { above: string[][] } => {
  const declared = SEPARATOR_LINE.exec(text)?.[1] as Delimiter | undefined
  // Its line end stays, so that lines keep their numbers.
  const body = text.replace(SEPARATOR_LINE, '')
  const { records, error } = split(body, options.delimiter ?? declared ?? detectDelimiter(body))
  if (error) throw error
  if (records.every(isEmpty)) throw new FileError('viewerEmpty')

  const start = options.headerLine ? recordAt(records, options.headerLine) : findHeader(records)
  const names = records[start]
  if (!names) throw new FileError('viewerEmpty')
  const named = usedWidth(names)

  // Spreadsheets add empty columns on the right. One without a name stays only if it has data.
  let width = named
  const rows: string[][] = []
  for (let index = start + 1; index < records.length; index++) {
    const row = records[index] as string[]
    const used = usedWidth(row)
    if (used === 0) continue
    const long = used > names.length
    if (long || (row.length < named && !options.padRows)) {
      throw new FileError(long ? 'csvLongRow' : 'csvShortRow', {
        line: lineOf(records, index),
        headerLine: lineOf(records, start),
        cells: row.length,
        columns: long ? names.length : named,
      })
    }
    width = Math.max(width, used)
    rows.push(row)
  }

  // One wide row among many short ones must not be padded into more than memory holds.
  if (width * rows.length > text.length * MAX_PADDING) throw new FileError('csvTooWide')

  const fitted = (row: string[]) =>
    row.length === width ? row : Array.from({ length: width }, (_, column) => row[column] ?? '')
  return {
    header: fitted(names),
    rows: rows.map(fitted),
    above: records.slice(0, start).filter((record) => !isEmpty(record)),
  }
}

/**
 * Reads CSV as people save it: any common encoding, separator and line end, with titles and empty
 * rows. Cells stay text. Throws a `FileError` that names the cause and line rather than guess.
 *
 * @example
 * const { header, rows } = readTable(await file.arrayBuffer())
 */
export const readTable = (content: Content, options: TableOptions = {}): Table => {
  const { header, rows } = parseTable(readText(content, options), options)
  return { header, rows }
}
