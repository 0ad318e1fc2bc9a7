import { FileError } from './error.ts'
import { type Delimiter, split } from './records.ts'

const SAMPLE_CHARACTERS = 100_000
const SAMPLE_RECORDS = 200

/** Excel's `sep=;` line, which it takes as an instruction and does not show. */
export const SEPARATOR_LINE = /^"?sep=([,;\t|])"?[,;\t]*(?=[\r\n]|$)/i

const MARKS = [';', ','] as const

/** A tab beside another separator, or at either end of a line, only pads a cell. */
const SEPARATING_TAB = /(?<![,;\t\r\n]|^)\t+(?![,;\t\r\n]|$)/

/** The longest run of rows that a delimiter cuts into equally many cells. */
const longestRun = (sample: string, delimiter: Delimiter, firstLine: number) => {
  const { records } = split(sample, delimiter, { line: firstLine, belowGap: true })
  let best = { rows: 0, width: 1, line: firstLine, belowText: false }
  let run = best
  for (const { cells, line, belowGap } of records.slice(0, SAMPLE_RECORDS)) {
    run =
      cells.length === run.width
        ? { ...run, rows: run.rows + 1 }
        : { rows: 1, width: cells.length, line, belowText: !belowGap }
    if (run.width > 1 && run.rows > best.rows) best = run
  }
  const allCells = records.map(({ cells }) => cells).join()
  // The wrong delimiter cuts through quoted cells, and leaves their quotes behind.
  return { ...best, delimiter, quotesLeft: allCells.split('"').length - 1 }
}

type Run = ReturnType<typeof longestRun>

const ambiguous = (line: number, ...delimiters: Delimiter[]) => {
  const [first = '', second = ''] = delimiters.map((delimiter) => delimiter.replace('\t', '⇥'))
  return new FileError('csvDelimiter', { line, first, second })
}

/** Of those that make a table at all, the one that explains the quotes, then the most rows. */
const byFit = (a: Run, b: Run) =>
  Math.min(b.rows, 2) - Math.min(a.rows, 2) || a.quotesLeft - b.quotesLeft || b.rows - a.rows

const isRival = (other: Run, best: Run): boolean => {
  if (other.quotesLeft > best.quotesLeft) return false
  // It also explains the line that `best` has to pass off as a title.
  if (other.line < best.line && other.line + other.rows > best.line) return true
  // Nobody types a tab into every row.
  return other.rows === best.rows && best.delimiter !== '\t'
}

/** Comma, semicolon or tab: the one that fits best, or a `FileError` if another fits as well. */
export const detectDelimiter = (text: string, firstLine: number): Delimiter => {
  const sample = text.slice(0, SAMPLE_CHARACTERS)
  const [best, other] = (SEPARATING_TAB.test(sample) ? (['\t', ...MARKS] as const) : MARKS)
    .map((delimiter) => longestRun(sample, delimiter, firstLine))
    .sort(byFit) as [Run, Run]
  if (best.rows === 0) return ','

  // Every comma could be a decimal mark or punctuation, as in `1,5` and `Price, EUR`.
  const proseCommas = !/(?<!\d),(?! )|,(?![\d ])/.test(sample)
  // Where lists are separated by semicolons, Excel leaves such commas in a lone column unquoted.
  if (best.delimiter === ',' && proseCommas && best.width === 2 && best.belowText) {
    throw ambiguous(best.line, ',', ';')
  }
  const decimalCommas = proseCommas && best.delimiter === ';' && /;-?\d+,\d|\d,\d+;/.test(sample)
  if (isRival(other, best) && !(decimalCommas && other.delimiter === ',')) {
    throw ambiguous(best.line, best.delimiter, other.delimiter)
  }
  return best.delimiter
}
