// What people and programs put around a table, and is no part of it.
import { countLineEnds, LINE_END } from './lines.ts'
import { type CsvRecord, usedWidth } from './records.ts'

/** A line that was left out of the table. */
export interface SkippedLine {
  line: number
  text: string
}

const FENCE = /(?<=^|[\r\n]) {0,3}(?:`{3,}|~{3,}) ?[\w-]*[^\S\r\n]*(?:\r\n?|\n|$)/g
/** With more than this outside its code block, a text is no table with a few words around it. */
const MAX_CHARACTERS_AROUND = 100_000

const linesWithText = (text: string, firstLine: number): SkippedLine[] =>
  text
    .split(LINE_END)
    .map((line, index) => ({ line: firstLine + index, text: line.trim() }))
    .filter((line) => line.text)

/** What is in the text's one Markdown code block, or else all of it, and the line where that starts. */
export const unfence = (text: string): { body: string; line: number; around: SkippedLine[] } => {
  const whole = { body: text, line: 1, around: [] }
  if (!text.includes('```') && !text.includes('~~~')) return whole
  const [open, close, another] = text.matchAll(FENCE)
  if (!open || !close || another) return whole
  const above = text.slice(0, open.index)
  const below = text.slice(close.index + close[0].length)
  if (above.length + below.length > MAX_CHARACTERS_AROUND) return whole
  // A quote outside may be that of a cell, with the code block in it.
  if (above.includes('"') || below.includes('"')) return whole
  const body = text.slice(open.index + open[0].length, close.index)
  const line = countLineEnds(above) + 2
  const lineBelow = line + countLineEnds(body) + 1
  return { body, line, around: [...linesWithText(above, 1), ...linesWithText(below, lineBelow)] }
}

const MAX_CLOSING_LINES = 11
const WORD = /\p{L}{3}/u
/** With all its cells, a row that says more than this may be a record, such as "End of Days". */
const END_OF_TABLE =
  /^end of (?:the )?(?:data|export|file|list|records|report|statement|table)\W*$/i
const SIGN_OFF = /^(?:# |[-*=]{2}|end\b|total\b|\(?\d+ (?:row|record)s?\b)/i

/**
 * The rows of a table, without the lines below it, which go to `skip`. A short last row could as
 * well be a record that was cut off, so it must also stand apart, sign off, or be unlike the rest
 * of the first column.
 */
export function* withoutClosingLines(
  records: Iterable<CsvRecord>,
  width: number,
  skip: (record: CsvRecord) => void,
): Generator<CsvRecord> {
  const isShort = ({ cells }: CsvRecord) =>
    cells.length < width ||
    (width > 1 && usedWidth(cells) === 1 && END_OF_TABLE.test(cells[0] ?? ''))
  const undecided: CsvRecord[] = []
  let lastRow: CsvRecord | undefined
  let columnHasWords = false
  for (const record of records) {
    undecided.push(record)
    const mayClose = isShort(record) ? MAX_CLOSING_LINES : 0
    while (undecided.length > mayClose) {
      lastRow = undecided.shift() as CsvRecord
      columnHasWords ||= WORD.test(lastRow.cells[0] ?? '')
      yield lastRow
    }
  }
  const [first] = undecided
  if (!first) return
  const [text = ''] = first.cells
  // In a double-spaced file every row is below a gap.
  const standsApart = first.belowGap && !lastRow?.belowGap
  const isUnlikeColumn = first.cells.length === 1 && !columnHasWords
  const closes = SIGN_OFF.test(text) || (WORD.test(text) && (standsApart || isUnlikeColumn))
  if (lastRow && closes) for (const record of undecided) skip(record)
  else yield* undecided
}
