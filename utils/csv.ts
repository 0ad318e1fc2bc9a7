// CSV that a spreadsheet opens as it was meant, and that can be read back unchanged.
import { calendarDay } from './calendar-day.ts'
import { memoize } from './memoize.ts'

/** Without it, Excel reads UTF-8 as a legacy encoding. */
export const BOM = '\uFEFF'

/** Stands for a value that an export withholds. An import would take a blank for "clear it". */
export const WITHHELD = '•••'

const usesDecimalComma = memoize((locale) =>
  new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).format(0.5).includes(','),
)

/** A number in plain digits, such as `-1234.50`, with the locale's decimal mark. */
export const csvNumber = (digits: string, locale: string): string =>
  usesDecimalComma(locale) ? digits.replace('.', ',') : digits

/** As spreadsheets read it in every locale, and in the server's zone. */
export const csvDate = (date: Date): string => {
  if (Number.isNaN(date.getTime())) return ''
  const day = calendarDay(date)
  if (day) return day.toISOString().slice(0, 10)
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  return local
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z$/, '')
}

/** Apostrophes before it count too, so that adding one can always be undone. */
const FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/
const NEGATIVE_NUMBER = /^-\d+(?:[.,]\d+)?$/
/** Excel drops leading zeros, shortens twelve digits or more, and reads `12E3` as 12000. */
const FRAGILE_DIGITS = /^(?:0\d+|\d{12,}|-\d{16,}|\d+E\d+)$/i

const protect = (text: string): string => {
  if (FRAGILE_DIGITS.test(text)) return `="${text}"`
  return FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text
}

/** The text of a cell that `csvLine` wrote, once a parser has removed its quotes. */
export const unprotect = (cell: string): string => {
  const digits = /^="(.+)"$/.exec(cell)?.[1]
  if (digits && FRAGILE_DIGITS.test(digits)) return digits
  const rest = cell.slice(1)
  return cell.startsWith("'") && protect(rest) === cell ? rest : cell
}

/** Every separator is quoted, since the reader's locale may not be the writer's. */
const quote = (cell: string): string =>
  /[",;\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell

/** One record and its line break, with the separator that Excel expects in the locale. */
export const csvLine = (cells: readonly string[], locale: string): string => {
  const line = cells.map((cell) => quote(protect(cell))).join(usesDecimalComma(locale) ? ';' : ',')
  // Readers skip an empty line.
  return `${line || '""'}\r\n`
}

/** Headers that make a browser save the reply as `name.csv`, whatever `name` holds. */
export const csvHeaders = (name: string): Record<string, string> => {
  const words = name.normalize().match(/[\p{L}\p{M}\p{N}_-]+/gu) ?? ['table']
  const file = `${[...words.join(' ')].slice(0, 60).join('')}.csv`
  const ascii = file.replace(/[^\w .-]/gu, '_')
  return {
    'Content-Type': 'text/csv; charset=utf-8',
    'Content-Disposition': `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(file)}`,
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'private, no-store',
  }
}
