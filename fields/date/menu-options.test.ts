import { afterEach, expect, test, vi } from 'vitest'
import { dateOptions } from './menu-options.ts'

afterEach(() => vi.useRealTimers())

const values = (...args) => dateOptions(...args).map(({ value }) => value)
const selected = (...args) =>
  dateOptions(...args)
    .filter((option) => option.default)
    .map(({ value }) => value)
const date = '2004-02-26 13:05:09'

test.each([
  ['month', {}, []],
  ['month', { date }, [2]],
  ['month', { date: '13:05:09' }, []],
  ['month', { date, select: 7 }, [7]],
  ['hour', { date, select: 0 }, [0]],
  ['month', { date, select: [1, 12] }, [1, 12]],
  ['month', { date, select: '+1' }, [3]],
  ['month', { date, select: '-1' }, [1]],
  ['month', { date, select: '-2' }, []],
  ['second', { date, select: '+51', secondStep: 7 }, []],
  ['second', { date, select: '-10', secondStep: 15 }, []],
  ['second', { date, secondStep: 5 }, [5]],
  ['year', { date, select: '+10' }, [2014]],
  ['year', { date, select: '+10', maxYear: 2010 }, []],
])('%s with %j selects %j', (unit, options, expected) => {
  expect(selected(unit, options)).toEqual(expected)
})

test('now is reckoned in the given zone, else in UTC', () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 11, 31, 23, 30) })
  expect(selected('year', { date: 'now' })).toEqual([2024])
  expect(selected('year', { date: 'now', timeZone: 'Asia/Tokyo' })).toEqual([2025])
  expect(selected('hour', { select: '-1' })).toEqual([22])
})

test.each([
  [{ date }, 1999, 2009],
  [{ date, yearsBefore: 0, maxYear: 2006 }, 2004, 2006],
  [{ date, minYear: 2020 }, 2020, 2025],
  [{ date: '0002' }, 1, 7],
  [{ select: [2010, 1990] }, 1985, 2015],
])('years with %j run from %d to %d', (options, first, last) => {
  const years = values('year', options)
  expect([years[0], years.at(-1), years.length]).toEqual([first, last, last - first + 1])
})

test.each([
  { minYear: 2000, yearsBefore: 1 },
  { maxYear: 2000, yearsAfter: 0 },
  { minYear: 0 },
  { minYear: 2001, maxYear: 2000 },
  { minuteStep: 0 },
  { yearsBefore: 1.5 },
  { timeZone: 'Nowhere' },
])('%j throws', (options) => expect(() => dateOptions('year', options)).toThrow())

test('labels follow the locale', () => {
  const march = (options) => dateOptions('month', options)[2].label
  expect(march({ locale: 'de' })).toBe('März')
  expect(march({ monthNames: 'short' })).toBe('Mar')
  expect(march({ monthNames: 'numeric' })).toBe('03')
  // Not the Persian calendar's third month.
  expect(march({ locale: 'fa' })).toBe('مارس')
  expect(dateOptions('minute', { minuteStep: 30 })).toEqual([
    { value: 0, label: '00' },
    { value: 30, label: '30' },
  ])
})

test('the week starts where the locale starts it', () => {
  expect(dateOptions('weekday', { locale: 'en-US' })[0]).toEqual({ value: 7, label: 'Sunday' })
  expect(dateOptions('weekday', { locale: 'de' })[0]).toEqual({ value: 1, label: 'Montag' })
})

test.each([1990, '1990', '1990-07-04'])('years lie around %j with none selected', (around) => {
  const years = dateOptions('year', { around, yearsBefore: 1, yearsAfter: 1 })
  expect(years).toEqual([1989, 1990, 1991].map((value) => ({ value, label: `${value}` })))
})

test('a selected year beats `around`, which needs a year', () => {
  expect(dateOptions('year', { around: 1990, select: 2004 })[0].value).toBe(1999)
  expect(() => dateOptions('year', { around: '13:05' })).toThrow('around must be a year')
})
