// What people and programs put around a table, and is no part of it.
import { LINE_END } from './lines.ts'
import { isEmpty, type Records, usedWidth } from './records.ts'

/** A line that was left out of the table. */
export interface SkippedLine {
  line: number
  text: string
}

const FENCE = /^ {0,3}(?:`{3,}|~{3,}) ?[\w-]* *$/

/** The text with all but its one Markdown code block emptied, so that lines keep their numbers. */
export const unfence = (text: string): { body: string; around: SkippedLine[] } => {
  const lines = /^ {0,3}(```|~~~)/m.test(text) ? text.split(/(?<=\n|\r(?!\n))/) : []
  const [open = 0, close, another] = lines.flatMap((line, i) =>
    FENCE.test(line.trimEnd()) ? [i] : [],
  )
  const isInside = (index: number) => index > open && index < (close ?? 0)
  const around = lines.flatMap((line, i) =>
    isInside(i) || i === open || i === close || !line.trim()
      ? []
      : [{ line: i + 1, text: line.trim() }],
  )
  // A quote outside may be that of a cell, with the code block in it.
  const isFenced = close && !another && !around.some((line) => line.text.includes('"'))
  if (!isFenced) return { body: text, around: [] }
  const emptied = (line: string) => line.match(LINE_END)?.[0] ?? ''
  return { body: lines.map((line, i) => (isInside(i) ? line : emptied(line))).join(''), around }
}

const MAX_CLOSING_LINES = 10
const WORD = /\p{L}{3}/u
/** With all its cells, a row that says more than this may be a record, such as "End of Days". */
const END_OF_TABLE =
  /^end of (?:the )?(?:data|export|file|list|records|report|statement|table)\W*$/i
const SIGN_OFF = /^(?:# |[-*=]{2}|end\b|total\b|\(?\d+ (?:row|record)s?\b)/i

/**
 * Where the lines below a table begin. A short last row could as well be a record that was cut
 * off, so it must also stand apart, sign off, or be unlike the rest of the first column.
 */
export const findEnd = (records: Records, firstRow: number, width: number): number => {
  const isShort = (record: string[]) =>
    record.length < width ||
    (width > 1 && usedWidth(record) === 1 && END_OF_TABLE.test(record[0] ?? ''))
  let tail = records.length
  for (let found = 0; tail > firstRow && found <= MAX_CLOSING_LINES; tail--) {
    const record = records[tail - 1] as string[]
    if (isEmpty(record)) continue
    if (!isShort(record)) break
    found++
  }
  const start = records.findIndex((record, index) => index >= tail && !isEmpty(record))
  const record = records[start]
  if (!record || tail === firstRow) return records.length
  const [text = ''] = record
  const isDoubleSpaced = tail - 2 >= firstRow && isEmpty(records[tail - 2] ?? [])
  const standsApart = start > tail && !isDoubleSpaced
  const isProse = WORD.test(text)
  const isUnlikeColumn = () =>
    record.length === 1 && !records.slice(firstRow, tail).some(([cell = '']) => WORD.test(cell))
  return SIGN_OFF.test(text) || (isProse && (standsApart || isUnlikeColumn()))
    ? start
    : records.length
}
