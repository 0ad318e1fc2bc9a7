// Where in an index a prefix can be, whatever its accents.
import { type Sql, sql } from '../query/sql.ts'
import type { Dialect } from '../table.ts'
import { ref } from './fetch.ts'
import { isAscii, type Letter } from './letters.ts'

/** A column without its case, spelled as the indexes in docs/databases.md are. */
export const folded = (dialect: Dialect, column: string): Sql => {
  if (dialect === 'postgres') return sql`(lower(cast(${ref(column)} as text)) collate "C")`
  return dialect === 'sqlite' ? sql`${ref(column)} collate nocase` : ref(column)
}

/** A stretch of an index: what starts with `text`, and if `isAccented` goes on outside ASCII. */
export interface Stem {
  text: string
  isAccented: boolean
}

const MAX_LETTERS = 12
const MAX_STEMS = 16

/**
 * The stretches that hold every match. `évry` and `evrý` are not under `evry`, but each is where a
 * plain start of it is followed by something outside ASCII, and few rows are. Other alphabets have
 * few spellings to a letter, so theirs are listed.
 */
export const stemsOf = (letters: readonly Letter[]): Stem[] => {
  const accented: string[] = []
  let starts = ['']
  for (const { base, spellings } of letters.slice(0, MAX_LETTERS)) {
    const next = isAscii(base) ? [base] : spellings
    const longer = starts.flatMap((start) => next.map((spelling) => start + spelling))
    if (starts[0] !== '' && accented.length + longer.length > MAX_STEMS) break
    if (isAscii(base) && !spellings.every(isAscii)) accented.push(...starts)
    starts = longer
  }
  return [
    ...starts.map((text) => ({ text, isAccented: false })),
    ...accented.map((text) => ({ text, isAccented: true })),
  ]
}
