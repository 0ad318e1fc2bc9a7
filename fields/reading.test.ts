import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { coreMessages } from '../form/messages/english.ts'
import { Problem } from '../form/messages/translate.ts'
import { readEmail, readUrl } from './address/read-address.ts'
import { dateMessages } from './date/messages.ts'
import { readDate, writeDate } from './date/read-date.ts'
import { readDuration, writeDuration } from './date/read-duration.ts'
import { readDateTime, readTime } from './date/read-time.ts'
import { numberMessages } from './number/messages.ts'
import { currencyDigits, readMoney } from './number/read-money.ts'
import { readNumber, writeNumber } from './number/read-number.ts'

const LOCALES = `en en-US en-GB en-IN en-ZA de de-AT de-CH fr fr-CA fr-CH es pt it nl pl sv fi ru cs
  hu tr el ja zh ko ar ar-EG fa he hi bn mr my th`.split(/\s+/)

const holds = <T>(arbitrary: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 40) =>
  fc.assert(fc.property(arbitrary, check), { seed: 2024, numRuns })

const instants = fc
  .integer({ min: Date.UTC(1800, 0) / 60_000, max: Date.UTC(2200, 0) / 60_000 })
  .map((minutes) => new Date(minutes * 60_000))

describe.each(LOCALES)('what is written in %s reads back', (locale) => {
  const intl = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { calendar: 'gregory', timeZone: 'UTC', ...options })

  test('numbers', () => {
    const numbers = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((thousandths) => thousandths / 1000),
    )
    holds(fc.tuple(numbers, fc.boolean()), ([value, grouping]) => {
      expect(readNumber(writeNumber(value, locale, { grouping }), locale)).toBe(value + 0)
    })
  })

  test.each(['USD', 'EUR', 'JPY', 'KWD'])('amounts in %s, ours and those of Intl', (currency) => {
    const places = currencyDigits(currency)
    const price = new Intl.NumberFormat(locale, { style: 'currency', currency })
    const exact = new Intl.NumberFormat('en', { useGrouping: false, minimumFractionDigits: places })
    holds(fc.bigInt({ min: -(10n ** 24n), max: 10n ** 24n }), (units) => {
      const value = exact.format(`${units}e-${places}` as `${number}`) as `${number}`
      for (const text of [
        writeNumber(value, locale, { places, grouping: true }),
        price.format(value),
      ]) {
        expect(readMoney(text, locale, places, currency), text).toBe(value)
      }
    })
  })

  test('dates, in stated formats and in the words of Intl', () => {
    const styles = [intl({ dateStyle: 'long' }), intl({ dateStyle: 'medium' })]
    holds(instants, (instant) => {
      const iso = instant.toISOString().slice(0, 10)
      for (const format of [undefined, 'M/D/YYYY', 'DDMMYYYY', 'YYYY-DD-MM', 'D MMMM YYYY']) {
        expect(readDate(writeDate(iso, locale, format), locale, format), format).toBe(iso)
      }
      for (const { format } of styles)
        expect(readDate(format(instant), locale), format(instant)).toBe(iso)
    })
  })

  test('times', () => {
    const { format } = intl({ timeStyle: 'short' })
    holds(instants, (instant) => {
      const iso = instant.toISOString().slice(0, 16)
      expect(readDateTime(iso, locale)).toBe(iso)
      expect(readTime(format(instant), locale), format(instant)).toBe(iso.slice(11))
    })
  })

  test('durations', () => {
    holds(fc.array(fc.nat(59), { minLength: 7, maxLength: 7 }), ([y, mo, w, d, h, m, s]) => {
      const iso = `P${y}Y${mo}M${w}W${d}DT${h}H${m}M${s}S`
      const value = iso
        .replace(/(?<!\d)0[A-Z]/g, '')
        .replace(/T$/, '')
        .replace(/^P$/, 'PT0S')
      expect(readDuration(writeDuration(value, locale), locale)).toBe(value)
    })
  })
})

type Reader = (text: string, locale: string) => unknown

/** Each reader, with a text that it accepts however much padding goes in place of the `*`. */
const READERS: [name: string, read: Reader, sample: string, padding: string][] = [
  ['number', readNumber, '*1', '0'],
  ['money', (text, locale) => readMoney(text, locale, 2, 'EUR'), '*1', '0'],
  ['date', readDate, '26 *Feb 2024', ' '],
  ['time', readTime, '1 *pm', ' '],
  ['date and time', readDateTime, '2024-02-26 *13:05', ' '],
  ['duration', readDuration, '1 *h', ' '],
  ['email', readEmail, 'a*@example.com', 'a'],
  ['URL', readUrl, 'example.com/*', 'a'],
]

describe.each(READERS)('the %s reader', (_, read, sample, padding) => {
  test('answers any text with a value or a problem that has a message', () => {
    const pieces = [
      ..."0123456789.,:-/ ()'@$€¤٣３T\n\ud800",
      '2024',
      '9'.repeat(20),
      'Mar',
      'pm',
      'h',
      'P',
    ]
    const texts = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...pieces) }),
    )
    const check = ([text, locale]: [string, string]) => {
      const result = read(text, locale)
      if (result instanceof Problem)
        expect({ ...coreMessages, ...numberMessages, ...dateMessages }).toHaveProperty(result.code)
      else expect(String(result)).not.toMatch(/^$|NaN|undefined|Infinity/)
    }
    holds(fc.tuple(texts, fc.constantFrom(...LOCALES)), check, 2000)
  })

  // With a cap on length, the patterns behind it take bounded time whatever they are.
  test('refuses a long text for its length alone', () => {
    expect(read(sample.replace('*', padding.repeat(20)), 'en')).not.toBeInstanceOf(Problem)
    expect(read(sample.replace('*', padding.repeat(8000)), 'en')).toBeInstanceOf(Problem)
  })
})
