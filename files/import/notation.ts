// How a file writes its numbers and dates, which need not be how its reader does.
import type { Node } from '../../form/definition/plan.ts'
import { csvNumber } from '../../utils/csv.ts'

export interface Notation {
  /** By default the locale's. */
  decimalMark?: '.' | ',' | undefined
  /** What `03/04/2024` means. By default the field's `format`, else the locale, decides. */
  dateOrder?: 'DMY' | 'MDY' | undefined
  /** The table's own export writes times as the form shows them, and not on the server's clock. */
  '~exportsFormClock'?: boolean | undefined
}

export const holdsNumber = ({ kind }: Node): boolean =>
  kind.read !== undefined && kind.messages?.grouping !== undefined

export const holdsDate = ({ kind }: Node): boolean =>
  ['date', 'dateTime', 'dateSelect'].includes(kind.name)

export const holdsDateAndTime = ({ kind, options }: Node): boolean =>
  kind.name === 'dateTime' || (kind.name === 'dateSelect' && options.menus === 'dateTime')

/** A locale that reads numbers with this mark: the reader's own, if it does. */
export const localeWith = (mark: Notation['decimalMark'], locale: string): string => {
  if (!mark || csvNumber('.', locale) === mark) return locale
  return mark === ',' ? 'de' : 'en'
}

const YEAR_LAST = /^(\d\d?)[./-] ?(\d\d?)[./-] ?(\d{4})(?!\d)/

/** Puts the year first, after which the order is not in doubt. */
export const yearFirst = (text: string, order: Notation['dateOrder']): string =>
  order
    ? text.replace(YEAR_LAST, (_, first: string, second: string, year: string) => {
        const parts = order === 'DMY' ? [second, first] : [first, second]
        return [year, ...parts.map((part) => part.padStart(2, '0'))].join('-')
      })
    : text

/** What some cells show of a notation. It is `unsure` if it matters and they do not settle it. */
export type Evidence<T> = T | 'unsure' | undefined

const weigh = <T>(signs: Evidence<T>[]): Evidence<T> => {
  const [sure, rival] = new Set(signs.filter((sign) => sign && sign !== 'unsure'))
  if (sure && !rival) return sure
  return signs.some(Boolean) ? 'unsure' : undefined
}

const markIn = (cell: string): Evidence<'.' | ','> => {
  const number = /\d[\d.,]*\d/.exec(cell)?.[0] ?? ''
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(number)) return 'unsure'
  const marks = number.replace(/\d/g, '')
  if (marks === '') return undefined
  // A mark that is there twice groups thousands.
  const groups = marks.length > 1 && marks.at(-1) === marks.at(-2)
  return marks.endsWith(',') === groups ? '.' : ','
}

const orderIn = (cell: string): Evidence<'DMY' | 'MDY'> => {
  const [, first = 0, second = 0] = YEAR_LAST.exec(cell.trim())?.map(Number) ?? []
  if (first === second) return undefined
  if (first > 12) return second > 12 ? undefined : 'DMY'
  return second > 12 ? 'MDY' : 'unsure'
}

export const decimalMarkOf = (cells: readonly string[]) => weigh(cells.map(markIn))
export const dateOrderOf = (cells: readonly string[]) => weigh(cells.map(orderIn))
