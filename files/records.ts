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
  const quoted = `${start} *=?("[^"]*(?:""[^"]*)*") *${end}`
  const loose = new RegExp(`${quoted}|${start} +|(?<! ) +${end}|(\\r\\n?)`, 'g')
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

/** The first record that starts on or after a line. */
export const recordAt = (records: Records, wanted: number): number => {
  let line = 1
  return records.findIndex((record) => {
    const found = line >= wanted
    line += linesIn(record)
    return found
  })
}
