import { FileError } from './error.ts'
import { usedWidth } from './records.ts'
import { fitted, scanTable, type TableOptions } from './scan-table.ts'
import { type Content, MB, readText } from './text.ts'
import type { SkippedLine } from './trim.ts'

export type { TableOptions }

export type Table = {
  header: string[]
  /** Each as long as the header. */
  rows: string[][]
  /** The line, from 1, on which each row starts. */
  lines: number[]
  /** The titles above the table, and any closing lines below it. */
  skipped: SkippedLine[]
}

// The whole table is held, and by default it has to fit into the 128 MB of a Worker.
const DEFAULT_MAX_SIZE = 10 * MB
const DEFAULT_MAX_ROWS = 100_000
const DEFAULT_MAX_CELLS = 1_000_000

const defaultMaxRows = (width: number) =>
  Math.min(DEFAULT_MAX_ROWS, Math.floor(DEFAULT_MAX_CELLS / width))

/**
 * Reads CSV as people save it: any common encoding, separator and line end, with titles and empty
 * rows. Cells stay text. Throws a `FileError` that names the cause and line rather than guess.
 *
 * @example
 * const { header, rows, lines } = readTable(await file.arrayBuffer())
 */
export const readTable = (content: Content, options: TableOptions = {}): Table => {
  const text = readText(content, { ...options, maxSize: options.maxSize ?? DEFAULT_MAX_SIZE })
  const rows: string[][] = []
  const lines: number[] = []
  let width = 0
  const { header, skipped } = scanTable(text, options, ({ cells, line }, names) => {
    width = Math.max(width || usedWidth(names), usedWidth(cells))
    const limit = defaultMaxRows(width)
    if (options.maxRows === undefined && rows.length >= limit) {
      throw new FileError('csvTooLong', { limit })
    }
    // A copy has neither the empty cells on the right nor the spare room of an array that grew.
    rows.push(cells.slice(0, width))
    lines.push(line)
  })
  for (const [index, row] of rows.entries()) rows[index] = fitted(row, header.length)
  // Programs store and compare the result, and for them it stays `{ header, rows }`.
  return Object.defineProperties(
    { header, rows, lines, skipped },
    { lines: { enumerable: false }, skipped: { enumerable: false } },
  )
}
