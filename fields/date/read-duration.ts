import { type Problem, problem } from '../../form/messages/translate.ts'
import { memoize } from '../../utils/memoize.ts'
import { bare, tidy } from '../../utils/tidy.ts'

const UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second']
const HOUR = 4

const ISO =
  /^P(?=.*\d)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i

const unitFormats = memoize((key) => {
  const [locale, unitDisplay] = key.split(' ') as [string, 'long']
  return UNITS.map(
    (unit) =>
      new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, useGrouping: false }),
  )
})

/** The place in `UNITS` of every unit name, in English and then, winning, in the locale. */
const unitNames = memoize((locale) => {
  const names = new Map([
    ['hrs', HOUR],
    ['mins', 5],
    ['secs', 6],
  ])
  for (const tag of ['en', locale]) {
    for (const display of ['narrow', 'short', 'long']) {
      unitFormats(`${tag} ${display}`).forEach((format, unit) => {
        // One count from each plural class.
        for (const count of [1, 2, 3, 5, 11, 21, 100, 1.5]) {
          names.set(bare(tidy(format.format(count)).replace(/[\d٫]/g, '')), unit)
        }
      })
    }
  }
  names.delete('')
  // Some languages also shorten "month" to m, but nobody means that by "1h 30m".
  return names.set('m', 5)
})

/** The amount of each of `UNITS`. */
const amountsIn = (typed: string, locale: string): number[] | undefined => {
  const numbers = (match: RegExpExecArray) => match.slice(1).map((digits) => +(digits ?? 0))
  const iso = ISO.exec(typed)
  if (iso) return numbers(iso)
  const clock = /^(\d+)(?::| ?h ?)([0-5]\d)(?::([0-5]\d))?$/.exec(typed)
  if (clock) return [0, 0, 0, 0, ...numbers(clock)]

  // Two decimals at most, so that neither mark can be a thousands separator.
  const [lead, ...pieces] = typed.split(/(\d+(?:[.,]\d\d?(?!\d))?)/)
  if (lead || !pieces.length) return undefined
  const amounts: number[] = []
  for (let at = 0; at < pieces.length; at += 2) {
    const unit = unitNames(locale).get(bare(pieces[at + 1] as string))
    if (unit === undefined || unit in amounts) return undefined
    amounts[unit] = Number(pieces[at]?.replace(',', '.'))
  }
  return UNITS.map((_, unit) => amounts[unit] ?? 0)
}

/**
 * Reads `1:30`, `90 min`, `1.5 hours` or `PT1H30M` into an ISO 8601 duration. Seconds and minutes
 * carry over into hours, and no further: a day is not always 24 hours long.
 */
export const readDuration = (text: string, locale: string): string | Problem => {
  const amounts = amountsIn(tidy(text, 200), locale)
  if (amounts) {
    const exact = amounts.splice(HOUR).reduce((sum, amount) => sum * 60 + amount)
    const seconds = +exact.toFixed(4)
    amounts.push(Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60)
    if (amounts.every((amount) => Number.isInteger(amount) && amount < 1e9)) {
      const parts = amounts.map((amount, unit) => (amount ? `${amount}${'YMWDHMS'[unit]}` : ''))
      const [days, time] = [parts.slice(0, HOUR).join(''), parts.slice(HOUR).join('')]
      return days || time ? `P${days}${time && `T${time}`}` : 'PT0S'
    }
  }
  return problem('duration', { example: writeDuration('PT2H30M', locale) })
}

/** Writes an ISO duration in the locale's words, or in English if those would not read back. */
export const writeDuration = (iso: string, locale: string): string => {
  const amounts = ISO.test(iso) && amountsIn(iso, locale)
  if (!amounts) return iso
  const inWords = (tag: string) =>
    unitFormats(`${tag} long`)
      .flatMap((format, unit) => (amounts[unit] ? format.format(amounts[unit]) : []))
      .join(' ') || '0:00'
  const local = inWords(locale)
  // Arabic says "two hours" in one word, with no digit.
  return `${amountsIn(tidy(local, 200), locale)}` === `${amounts}` ? local : inWords('en')
}
