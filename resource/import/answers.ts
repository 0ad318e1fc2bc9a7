// What the person has said about the file: how to read it, and what its columns are.

import { guessColumns, type Target } from '../../files/import/columns.ts'
import {
  dateOrderOf,
  decimalMarkOf,
  type Evidence,
  holdsDate,
  holdsNumber,
  type Notation,
} from '../../files/import/notation.ts'
import type { Table, TableOptions } from '../../files/read-table.ts'
import type { Node } from '../../form/definition/plan.ts'
import { unprotect } from '../../utils/csv.ts'
import { digest } from '../../utils/digest.ts'
import type { Job } from './job.ts'
import { type Post, textIn } from './post.ts'

export const DELIMITERS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const
export const NO_HEADER = 'none'

/** The names of the controls, besides one for each column. */
export type Question = 'encoding' | 'delimiter' | 'headerLine' | 'decimalMark' | 'dateOrder'

/** Something to put right, and the control for it if there is one. */
export interface Complaint {
  message: string
  name?: string
}

export interface Mapping extends Notation {
  columns: (Target | undefined)[]
  /** The columns are guessed, and the person has not seen them yet. */
  isGuess: boolean
  /** The questions of notation that matter to this file. */
  asked: Question[]
  complaints: Complaint[]
}

const oneOf = <const T extends string>(allowed: readonly T[], text: string) =>
  allowed.find((value) => value === text)

export const readingIn = ({ reader }: Job, post: Post): TableOptions => {
  const line = textIn(post, 'headerLine')
  const delimiter = textIn(post, 'delimiter')
  return {
    encoding: oneOf(reader.ENCODINGS, textIn(post, 'encoding')),
    delimiter: Object.entries(DELIMITERS).find(([name]) => name === delimiter)?.[1],
    headerLine: /^[1-9]\d{0,5}$/.test(line) ? Number(line) : undefined,
    header: line !== NO_HEADER,
  }
}

export const columnName = (column: number) => `column${column}`

/** Columns that were chosen under another header mean nothing under this one. */
export const headerDigest = ({ header }: Table): string => digest(JSON.stringify(header))

const columnComplaints = ({ say }: Job, columns: Mapping['columns']): Complaint[] => {
  if (!columns.some((target) => target?.node)) {
    return [{ name: columnName(0), message: say('importNoColumns') }]
  }
  return columns.flatMap((target, column) =>
    target && columns.indexOf(target) < column
      ? [{ name: columnName(column), message: say('importTwice', { label: target.label }) }]
      : [],
  )
}

export const mappingIn = (job: Job, post: Post, table: Table): Mapping => {
  const { targets } = job.importer
  const isGuess = textIn(post, '_header') !== headerDigest(table)
  const columns = isGuess
    ? guessColumns(table.header.map(unprotect), targets)
    : table.header.map((_, i) => targets.find(({ name }) => name === textIn(post, columnName(i))))
  const complaints = columnComplaints(job, columns)
  const asked: Question[] = []

  const cellsOf = (holds: (node: Node) => boolean) =>
    columns.flatMap((target, column) =>
      target?.node && holds(target.node) ? table.rows.map((row) => row[column] ?? '') : [],
    )
  const settle = <const T extends string>(
    name: Question,
    answers: readonly T[],
    evidence: Evidence<T>,
    code: string,
  ): T | undefined => {
    if (!evidence) return undefined
    asked.push(name)
    const answer = oneOf(answers, textIn(post, name)) ?? oneOf(answers, evidence)
    if (!answer) complaints.push({ name, message: job.say(code) })
    return answer
  }
  const marks = decimalMarkOf(cellsOf(holdsNumber))
  const orders = dateOrderOf(cellsOf(holdsDate))
  return {
    columns,
    isGuess,
    decimalMark: settle('decimalMark', ['.', ','], marks, 'importDecimalUnsure'),
    dateOrder: settle('dateOrder', ['DMY', 'MDY'], orders, 'importDateUnsure'),
    '~exportsFormClock': job.options['~exportsFormClock'],
    asked,
    complaints,
  }
}

/** The answers as hidden inputs, for the steps that have no controls for them. */
export const answersIn = (post: Post): [string, string][] =>
  [...post.keys()]
    .filter((name) =>
      /^(column\d+|_header|encoding|delimiter|headerLine|decimalMark|dateOrder)$/.test(name),
    )
    .map((name) => [name, textIn(post, name)])
