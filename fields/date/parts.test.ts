import { expect, test } from 'vitest'
import { dateParts, inLocaleOrder, unitLabel } from './parts.ts'

const day = { year: 2004, month: 2, day: 26, weekday: 4 }
const time = { hour: 13, minute: 5, second: 9 }

test.each([
  ['2004-02-26', day],
  ['2004-02-26 13:05:09', { ...day, ...time }],
  ['2004-02-26T13:05:09.250', { ...day, ...time }],
  ['13:05:09', time],
  ['2004', { year: 2004 }],
  ['200402', { year: 2004, month: 2 }],
  ['20040226', day],
  ['2004022613', { ...day, hour: 13 }],
  ['200402261305', { ...day, hour: 13, minute: 5 }],
  ['20040226130509', { ...day, ...time }],
])('takes %s apart', (date, parts) => expect(dateParts(date)).toEqual(parts))

test.each(['', '20040', '2023-02-30', '0000', '24:00', '2004-02-26T13:05Z'])(
  'throws on %j',
  (date) => {
    expect(() => dateParts(date)).toThrow(/real date/)
  },
)

test('orders and names units by the locale', () => {
  expect(inLocaleOrder(['hour', 'day', 'year'], 'hu')).toEqual(['year', 'day', 'hour'])
  expect(unitLabel('year', 'fr')).toBe('Année')
})
