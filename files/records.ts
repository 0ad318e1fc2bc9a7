// The browser build: the main one requires node:stream, which edge bundlers cannot resolve.
import Papa from 'papaparse/papaparse.min.js'
import { FileError } from './error.ts'
import { countLineEnds, lineAt } from './lines.ts'

export type Delimiter = ',' | ';' | '\t' | '|'

/** A file's rows before any is taken for the header, empty ones included. */
export type Records = string[][]

/**
 * The parser wants one kind of line end, and quotes that touch the separator. This gives it both,
 * drops spaces around cells and the `=` of Excel's `="007"`, and changes nothing inside quotes.
 */
const tidy = (text: string, delimiter: Delimiter): string => {
  const edge = `[${delimiter}\\r\\n]`
  const [start, end] = [`(?<=^|${edge})`, `(?=${edge}|$)`]
  // Exports put a tab beside a cell to stop Excel from reading it as a number.
  const space = delimiter === '\t' ? ' ' : '[ \\t]'
  const quoted = `${start}${space}*=?("[^"]*(?:""[^"]*)*")${space}*${end}`
  const padding = `${start}${space}+|(?<!${space})${space}+${end}`
  const loose = new RegExp(`${quoted}|${padding}|(\\r\\n?)`, 'g')
  try {
    return text.replace(loose, (_, cell, lineEnd) => cell ?? (lineEnd ? '\n' : ''))
  } catch {
    // Millions of quotes in one cell exhaust the stack of the regular expression.
    throw new FileError('csvTooWide')
  }
}

/** Splits text into records. `error` is the first broken quote. */
export const split = (
  text: string,
  delimiter: Delimiter,
): { records: Records; error?: FileError } => {
  const input = tidy(text, delimiter)
  const { data, errors } = Papa.parse<string[]>(input, { delimiter, newline: '\n' })
  const [first] = errors
  if (!first) return { records: data }
  const code = first.code === 'MissingQuotes' ? 'csvOpenQuote' : 'csvStrayQuote'
  return { records: data, error: new FileError(code, { line: lineAt(input, first.index ?? 0) }) }
}

export const hasText = (cell: string): boolean => cell.trim() !== ''

export const isEmpty = (record: readonly string[]): boolean => !record.some(hasText)

/** The number of cells up to the last that has text. */
export const usedWidth = (record: readonly string[]): number => record.findLastIndex(hasText) + 1

const linesIn = (record: readonly string[]) => 1 + countLineEnds(record.join())

/** The line, from 1, on which a record starts. Cells may hold line breaks. */
export const lineOf = (records: Records, index: number): number =>
  records.slice(0, index).reduce((line, record) => line + linesIn(record), 1)

/** The line on which each record starts. */
export const linesOf = (records: Records): number[] => {
  let next = 1
  return records.map((record) => {
    const line = next
    next += linesIn(record)
    return line
  })
}

/** Whether a text has more records than this, not counting empty ones. It reads no further. */
export const hasMoreRecords = (text: string, delimiter: Delimiter, limit: number): boolean => {
  let count = 0
  Papa.parse<string[]>(tidy(text, delimiter), {
    delimiter,
    newline: '\n',
    fastMode: false,
    step: ({ data }, parser) => {
      if (!isEmpty(data) && ++count > limit) parser.abort()
    },
  })
  return count > limit
}
