import { expect, test } from 'vitest'
import { readDateTime, readTime } from './read-time.ts'

test.each([
  ['en', '00:00', '00:00'],
  ['en', '13:05:00', '13:05'],
  ['en', '13:05:10', '13:05:10'],
  ['en', '13:05:00.250', '13:05:00.25'],
  ['en', '9:30', '09:30'],
  ['en', '0930', '09:30'],
  ['en', '1:05\u202fP.M.', '13:05'],
  ['en', '12am', '00:00'],
  ['en', '12 pm', '12:00'],
  ['de', '13.05 Uhr', '13:05'],
  ['fr', '13 h 05', '13:05'],
  ['fr', '9h', '09:00'],
  ['ja', '１３時０５分', '13:05'],
  ['ja', '午後1時05分', '13:05'],
  ['ko', '오후 1:05', '13:05'],
  ['ar-EG', '١:٠٥ م', '13:05'],
])('%s reads %j as %s', (locale, text, value) => {
  expect(readTime(text, locale)).toBe(value)
})

test.each([
  '',
  '9',
  '24:00',
  '12:60',
  '12:00:60',
  '13 pm',
  '1:5',
  '13:05Z',
  '13:05+01:00',
  '-1:30',
])('refuses the time %j', (text) => expect(readTime(text, 'en')).toMatchObject({ code: 'time' }))

test.each([
  ['en', '2024-02-26T13:05'],
  ['en', '2024-02-26T13:05:00.000'],
  ['en', '2024-02-26 13:05'],
  ['en', 'February 26, 2024 at 1:05 PM'],
  ['de', '26.02.2024, 13:05'],
  ['fr-CA', '26 février 2024 à 13 h 05'],
  ['ko', '2024. 2. 26. 오후 1:05'],
])('%s reads the date and time %j', (locale, text) => {
  expect(readDateTime(text, locale)).toBe('2024-02-26T13:05')
})

test.each([
  ['2024-02-26', 'dateTime'],
  ['26 February 2024', 'dateTime'],
  ['2024-02-26T13:05Z', 'dateTime'],
  ['2024-02-26T25:00', 'dateTime'],
  ['2023-02-30T13:05', 'realDate'],
  ['03/04/2024 13:05', 'ambiguousDate'],
])('refuses the date and time %j: %s', (text, code) => {
  expect(readDateTime(text, 'en')).toMatchObject({ code })
})
