import { expect, test } from 'vitest'
import { conventions, dateInWords, daysInMonth, monthOf } from './calendar.ts'

test('knows leap years, early ones too', () => {
  const years = [4, 100, 400, 1900, 2000, 2023, 2024]
  expect(years.map((year) => daysInMonth(2, year))).toEqual([29, 28, 29, 28, 29, 28, 29])
})

test('knows the order of a locale', () => {
  expect(conventions('en-US')).toMatchObject({ order: ['month', 'day', 'year'], open: false })
  expect(conventions('de')).toMatchObject({ order: ['day', 'month', 'year'], open: false })
  expect(conventions('ja')).toMatchObject({ order: ['year', 'month', 'day'], open: true })
})

test('a beginning that two months share names neither', () => {
  expect(monthOf('juil', 'fr')).toBe(7)
  expect(monthOf('jui', 'fr')).toBeUndefined()
  // March in English, November in Finnish.
  expect(monthOf('mar', 'fi')).toBeUndefined()
})

test('puts a date into words, if Date can hold it', () => {
  expect(dateInWords('0044-03-15', 'en-GB')).toBe('15 March 44')
  expect(dateInWords('999999-01-01', 'en')).toBe('999999-01-01')
})
