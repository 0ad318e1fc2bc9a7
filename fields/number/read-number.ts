import { Problem, problem } from '../../form/messages/translate.ts'
import { memoize } from '../../utils/memoize.ts'
import { tidy } from '../../utils/tidy.ts'

/** Room for the longest number that JavaScript holds, written out in full in any script. */
const LONGEST = 1000

const notation = memoize((locale) => {
  // Han numerals are letters to Unicode, so they could be written but not read.
  const isHan = new Intl.NumberFormat(locale).resolvedOptions().numberingSystem === 'hanidec'
  const digits = isHan ? { numberingSystem: 'latn' } : {}
  const grouped = new Intl.NumberFormat(locale, digits)
  const parts = grouped.formatToParts(1234567.5)
  const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? ''
  const [point, other] = mark('decimal') === ',' ? [',', '.'] : ['.', ',']
  return {
    grouped,
    plain: new Intl.NumberFormat(locale, { ...digits, useGrouping: false }),
    decimal: mark('decimal'),
    group: mark('group'),
    point,
    other,
  }
})

const inFull = memoize(
  (tag) => new Intl.NumberFormat(tag, { useGrouping: false, maximumSignificantDigits: 21 }),
)

/** A number's digits, never with an exponent. */
const digitsOf = (value: number | string) =>
  typeof value === 'number' ? inFull('en').format(value + 0) : String(value)

export interface Writing {
  /** Pads the fraction with zeros to this many digits. */
  places?: number
  grouping?: boolean
}

/** Writes a number, or an exact decimal string, as the locale does. It never rounds. */
export const writeNumber = (
  value: number | string,
  locale: string,
  { places = 0, grouping }: Writing = {},
): string => {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d*?)0*)?$/.exec(digitsOf(value)) ?? []
  if (!whole) return String(value)
  const { grouped, plain, decimal } = notation(locale)
  const tail = fraction.padEnd(places, '0').replace(/\d/g, (digit) => plain.format(+digit))
  return (grouping ? grouped : plain).format(whole as `${number}`) + (tail && decimal + tail)
}

/** In threes, or as the locale groups (12,34,567 in India), with one kind of separator. */
const isWellGrouped = (whole: string, locale: string) => {
  const shape = (text: string) => text.replace(/\D/g, ' ')
  const local = notation(locale).grouped.format(BigInt(whole.replace(/\D/g, '')))
  return (
    new Set(whole.match(/\D/g)).size === 1 &&
    (/^[1-9]\d{0,2}( \d{3})+$/.test(shape(whole)) || shape(whole) === shape(tidy(local, LONGEST)))
  )
}

/** How a spreadsheet shows a number of 12 digits or more, such as a barcode, with most left out. */
const isCutShort = (text: string) => {
  const [, shown = '', exponent] = /\d[.,](\d{2,})E\+(\d+)/.exec(text) ?? []
  return Number(exponent) >= 11 && shown.length < Number(exponent)
}

/** The digits before and after the point, once it has moved `exponent` places to the right. */
const movePoint = (whole: string, fraction: string, exponent: number): [string, string] => {
  const zeros = '0'.repeat(Math.abs(exponent))
  const digits = zeros + whole + fraction + zeros
  const point = zeros.length + whole.length + exponent
  return [digits.slice(0, point), digits.slice(point)]
}

export interface Reading {
  /** The most decimal places allowed. Zeros at the end do not count. */
  precision?: number
  /** Turns the currency symbols that may stand beside the number into `¤`. */
  markSymbol?: (text: string) => string | Problem
}

/** Reads a number as the locale writes it, into an exact decimal string such as `-1234.5`. */
export const readExact = (
  text: string,
  locale: string,
  { precision = LONGEST, markSymbol = (typed) => typed.replace(/(?!¢)\p{Sc}/u, '¤') }: Reading = {},
): string | Problem => {
  const { group, point, other } = notation(locale)
  const refuse = (code: string) =>
    problem(code, { example: writeNumber(precision ? 12345.6 : 12345, locale, { grouping: true }) })

  // Two spreadsheet cells pasted together must not read as one grouped number.
  const marked = markSymbol(tidy(text.trim().replace(/[\t\n\r]/, '|'), LONGEST))
  if (marked instanceof Problem) return marked
  const typed = marked
    .replaceAll('٫', point)
    .replace(/[’٬⹁،]/g, "'")
    // On a price tag, "12,-" is twelve exactly.
    .replace(/(?<=\d)[.,]-+(?= ?¤?$)/, '')
  const [, before, body, exponent, after] =
    /^([-+(¤ ]*)([.,]?\d(?:[\d.,' ]*[\d.,])?)(?:e([-+]?\d{1,3}))?([-)¤ ]*)$/.exec(typed) ?? []
  const sign = `${before}${after}`.replace(/[¤ ]/g, '')
  if (!body || !['', '+', '-', '()'].includes(sign) || isCutShort(text)) {
    return refuse(precision ? 'number' : 'integer')
  }

  // Where the other mark has no job (a dot in French, or before an exponent) it may be the point,
  // unless it could group.
  const isFree = group !== other || exponent !== undefined
  const borrowed = isFree && /^[\d' ]*[.,]\d*$/.test(body) && body.includes(other)
  if (borrowed && /^[1-9]\d{0,2}.\d{3}$/.test(body)) return refuse('grouping')
  const [whole = '', fraction = '', extra] = body.split(borrowed ? other : point)
  if (extra !== undefined || /\D/.test(fraction)) return refuse('grouping')
  if (/\D/.test(whole) && !isWellGrouped(whole, locale)) return refuse('grouping')

  const [units, decimals] = movePoint(whole.replace(/\D/g, ''), fraction, Number(exponent ?? 0))
  const places = decimals.replace(/0+$/, '')
  if (places.length > precision) {
    return problem(precision ? 'precision' : 'integer', { count: precision })
  }
  const exact = BigInt(units) + (places && `.${places}`)
  if (!Number.isFinite(+exact)) return problem('tooManyDigits')
  return exact !== '0' && (sign === '-' || sign === '()') ? `-${exact}` : exact
}

/** Reads a number, refusing one that a JavaScript number would change. */
export const readNumber = (text: string, locale: string, precision?: number): number | Problem => {
  if (/^\d{1,15}$/.test(text)) return +text
  const exact = readExact(text, locale, { precision })
  if (exact instanceof Problem) return exact
  const kept = precision === 0 ? Number.isSafeInteger(+exact) : digitsOf(+exact) === exact
  return kept ? +exact : problem('tooManyDigits')
}
