// The browser build: the main one requires node:stream, which edge bundlers cannot resolve.
import Papa from 'papaparse/papaparse.min.js'
import { FileError } from './error.ts'
import { countLineEnds } from './lines.ts'

export type Delimiter = ',' | ';' | '\t' | '|'

/** The cells of one line of a file, or of several if a cell holds line breaks. Some have text. */
export interface CsvRecord {
  cells: string[]
  /** The line on which it starts. */
  line: number
  /** The record above it is empty. */
  belowGap: boolean
}

/** A file is parsed in pieces of about this size, so that its records are never all in memory. */
const PIECE_CHARACTERS = 50_000
export const MAX_RECORD_CHARACTERS = 1_000_000
/** As many as a sheet has in Excel. */
const MAX_CELLS = 16_384

const patternsFor = (delimiter: Delimiter) => {
  const edge = `[${delimiter}\\r\\n]`
  const [start, end] = [`(?<=^|${edge})`, `(?=${edge}|$)`]
  // Exports put a tab beside a cell to stop Excel from reading it as a number.
  const space = delimiter === '\t' ? ' ' : '[ \\t]'
  return {
    quoted: `${start}${space}*=?("[^"]*(?:""[^"]*)*")${space}*${end}`,
    padding: `${start}${space}+|(?<!${space})${space}+${end}`,
  }
}

/**
 * The parser wants one kind of line end, and quotes that touch the separator. This gives it both,
 * drops spaces around cells and the `=` of Excel's `="007"`, and changes nothing inside quotes.
 */
const tidy = (text: string, delimiter: Delimiter): string => {
  const { quoted, padding } = patternsFor(delimiter)
  const loose = new RegExp(`${quoted}|${padding}|(\\r\\n?)`, 'g')
  return text.replace(loose, (_, cell, lineEnd) => cell ?? (lineEnd ? '\n' : ''))
}

export const hasText = (cell: string): boolean => cell.trim() !== ''

/** The number of cells up to the last that has text. */
export const usedWidth = (cells: readonly string[]): number => cells.findLastIndex(hasText) + 1

/** Where the next record of a file is. */
type Place = Omit<CsvRecord, 'cells'>

/** Splits text that starts at `place` into records. `error` is the first broken quote. */
export const split = (
  text: string,
  delimiter: Delimiter,
  place: Place,
): { records: CsvRecord[]; next: Place; error?: FileError } => {
  const input = tidy(text, delimiter)
  const { data, errors } = Papa.parse<string[]>(input, { delimiter, newline: '\n' })
  const records: CsvRecord[] = []
  const hasQuotes = input.includes('"')
  let { line, belowGap } = place
  for (const cells of data) {
    const isEmpty = !cells.some(hasText)
    if (!isEmpty) records.push({ cells, line, belowGap })
    belowGap = isEmpty
    line++
    if (hasQuotes) for (const cell of cells) line += countLineEnds(cell)
  }
  const next = { line, belowGap }
  const [first] = errors
  if (!first) return { records, next }
  const error = new FileError(first.code === 'MissingQuotes' ? 'csvOpenQuote' : 'csvStrayQuote', {
    line: place.line + countLineEnds(input.slice(0, first.index ?? 0)),
  })
  return { records, next, error }
}

/** Cuts text at line ends that are not inside a quoted cell, and leaves those line ends out. */
function* piecesOf(text: string, delimiter: Delimiter): Generator<string> {
  const quotedOrLineEnd = new RegExp(`${patternsFor(delimiter).quoted}|(\\r\\n?|\\n)`, 'g')
  let from = 0
  try {
    for (const { 2: lineEnd, index } of text.matchAll(quotedOrLineEnd)) {
      if (!lineEnd || index - from < PIECE_CHARACTERS) continue
      yield text.slice(from, index)
      from = index + lineEnd.length
    }
  } catch {
    // Millions of quotes in one cell exhaust the stack of the regular expression.
    throw new FileError('csvTooWide')
  }
  yield text.slice(from)
}

/** The records of a text that starts on `line`, parsed as they are asked for. */
export function* recordsOf(text: string, delimiter: Delimiter, line: number): Generator<CsvRecord> {
  let place = { line, belowGap: false }
  for (const piece of piecesOf(text, delimiter)) {
    if (piece.length > PIECE_CHARACTERS + MAX_RECORD_CHARACTERS) throw new FileError('csvTooWide')
    const { records, next, error } = split(piece, delimiter, place)
    if (records.some(({ cells }) => cells.length > MAX_CELLS)) throw new FileError('csvTooWide')
    // The records above a broken one come first, so that a file's first fault is the one reported.
    yield* error ? records.filter(({ line }) => line <= Number(error.line)).slice(0, -1) : records
    if (error) throw error
    place = next
  }
}
