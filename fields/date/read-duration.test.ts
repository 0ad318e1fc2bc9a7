import { expect, test } from 'vitest'
import { readDuration, writeDuration } from './read-duration.ts'

test.each([
  ['en', '1:30', 'PT1H30M'],
  ['en', '36:00:05', 'PT36H5S'],
  ['en', '90 mins', 'PT1H30M'],
  ['en', '1.1 hours', 'PT1H6M'],
  ['en', '1h30', 'PT1H30M'],
  ['en', '1 year, 2 months, 3 weeks, 4d', 'P1Y2M3W4D'],
  ['en', 'p1dt90m', 'P1DT1H30M'],
  ['en', '0 s', 'PT0S'],
  ['de', '1,5 Std.', 'PT1H30M'],
  ['fr', '1h 30m', 'PT1H30M'],
  ['pl', '5 godzin 2 minuty', 'PT5H2M'],
  ['ja', '１時間３０分', 'PT1H30M'],
])('%s reads %j as %s', (locale, text, value) => {
  expect(readDuration(text, locale)).toBe(value)
})

test.each([
  '',
  '90',
  'P',
  'PT',
  '-1h',
  '1:75',
  '1h 2h',
  '1.5 days',
  '0.5 s',
  '1,000 h',
  '2 parsecs',
])('refuses %j', (text) => {
  for (const locale of ['en', 'ar']) {
    expect(readDuration(text, locale)).toMatchObject({ code: 'duration' })
  }
})

test('writes in the words of the locale', () => {
  expect(writeDuration('P1DT2H', 'de')).toBe('1 Tag 2 Stunden')
  expect(writeDuration('PT0S', 'de')).toBe('0:00')
})
