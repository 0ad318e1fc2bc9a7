import { expect, test } from 'vitest'
import { readDate, writeDate } from './read-date.ts'

test.each([
  ['en', '2024-02-26'],
  ['en', '2024/2/26'],
  ['en', '20240226'],
  ['en', '26/02/2024'],
  ['en', '2/26/2024'],
  ['en', 'Feb. 26th, 2024'],
  ['en', 'Monday 26th of February 2024'],
  ['en', '26-FEB-2024'],
  ['de', '26. Februar 2024'],
  ['de', '26 February 2024'],
  ['fr', '26 fevrier 2024'],
  ['es', '26 de febrero de 2024'],
  ['pl', '26 lutego 2024'],
  ['ru', '26 февраля 2024 г.'],
  ['ja', '２０２４年２月２６日'],
  ['ar-EG', '٢٦\u200f/٢\u200f/٢٠٢٤'],
])('%s reads %j', (locale, text) => {
  expect(readDate(text, locale)).toBe('2024-02-26')
})

test('reads the first and last years that a date control sends', () => {
  expect(readDate('0001-01-01', 'en')).toBe('0001-01-01')
  expect(readDate('275760-09-13', 'en')).toBe('275760-09-13')
})

test('the locale decides the order, or a message says that it cannot', () => {
  expect(readDate('03/04/2024', 'en-US')).toBe('2024-03-04')
  expect(readDate('03/04/2024', 'en-GB')).toBe('2024-04-03')
  expect(readDate('04/04/2024', 'en')).toBe('2024-04-04')
  expect(readDate('03/04/2024', 'en')).toMatchObject({
    code: 'ambiguousDate',
    params: { first: 'March 4, 2024', second: 'April 3, 2024' },
  })
  for (const locale of ['en-CA', 'ja', 'xx']) {
    expect(readDate('03/04/2024', locale)).toMatchObject({ code: 'ambiguousDate' })
  }
})

test.each([
  ['en', '2023-02-30', 'realDate'],
  ['en', '1900-02-29', 'realDate'],
  ['en', '0000-01-01', 'realDate'],
  ['en', '31 April 2024', 'realDate'],
  ['en-US', '26/02/2024', 'realDate'],
  ['de', '26.2.24', 'fullYear'],
  ['en', 'February 2024', 'date'],
  ['en', '26 Febtober 2024', 'date'],
  ['en', 'March April 2024', 'date'],
  ['en', '2024 12:10', 'date'],
  ['en', '2024-02-26T00:00:00Z', 'date'],
  ['th', '26/2/2567', 'date'],
  ['fa', '۱۴۰۲/۱۲/۷', 'date'],
])('%s refuses %j: %s', (locale, text, code) => {
  expect(readDate(text, locale)).toMatchObject({ code })
})

test('a stated format beats the locale, and ISO is still read', () => {
  expect(readDate('3.4.2024', 'en-US', 'DD/MM/YYYY')).toBe('2024-04-03')
  expect(readDate('03042024', 'en-US', 'DDMMYYYY')).toBe('2024-04-03')
  expect(readDate('2024-04-03', 'en-US', 'DD/MM/YYYY')).toBe('2024-04-03')
  expect(readDate('soon', 'en', 'DD/MM/YYYY')).toMatchObject({ params: { example: '26/02/2024' } })
  expect(writeDate('2024-03-04', 'de', 'D. MMMM YYYY')).toBe('4. März 2024')
})

test.each([
  ['5 Mawrth 2024', '2024-03-05'],
  ['Dydd Mawrth, 5 Mawrth 2024', '2024-03-05'],
  ['Dydd Mawrth, 2 Ebrill 2024', '2024-04-02'],
])('Welsh reads %j, though Mawrth is both March and Tuesday', (text, iso) => {
  expect(readDate(text, 'cy')).toBe(iso)
})

test('a format may have words of its own', () => {
  expect(readDate('2024年2月26日', 'en', 'YYYY年M月D日')).toBe('2024-02-26')
  expect(readDate('30 (Feb) of 2024', 'en', 'D (MMM) of YYYY')).toMatchObject({ code: 'realDate' })
})

test('what a format writes reads back, in every month and every language of Intl', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz']
  const pairs = letters.flatMap((a) => letters.map((b) => a + b))
  const languages = [...pairs, ...pairs.flatMap((pair) => letters.map((c) => pair + c))]
  const variants =
    'ar-EG ar-DZ ar-SY az-Cyrl de-AT en-AU es-PE ff-Adlm fr-CA pa-Arab pt-PT sr-Latn uz-Arab zh-Hant'
  const locales = Intl.DateTimeFormat.supportedLocalesOf([...languages, ...variants.split(' ')])
  expect(locales).toContain('cy')
  const lost = []
  for (const locale of locales) {
    for (const format of ['D MMMM YYYY', 'MMM D, YYYY', 'YYYY-MMM-DD']) {
      for (let month = 1; month <= 12; month++) {
        const iso = `2024-${`${month}`.padStart(2, '0')}-05`
        const text = writeDate(iso, locale, format)
        if (readDate(text, locale, format) !== iso) lost.push(`${locale}: ${text}`)
      }
    }
  }
  expect(lost).toEqual([])
}, 60_000)
