import { afterEach, expect, test, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { mount, optionsOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

afterEach(() => vi.useRealTimers())

const offered = async (it, stored) =>
  optionsOf((await editField(it, stored).get()).html, 'it').slice(1)

test.each([
  ['second', 0, 59],
  ['minute', 0, 59],
  ['hour', 0, 23],
  ['day', 1, 31],
  ['month', 1, 12],
  ['weekday', 1, 7],
])('%s runs from %d to %d', async (unit, first, last) => {
  for (const value of [first, last]) expect(await readField(field[unit](), value)).toBe(value)
  for (const value of [first - 1, last + 1])
    expect(await readField(field[unit](), value)).toHaveProperty('error')
})

test('years lie around the stored or default year, on submit too', async () => {
  const near = { yearsBefore: 1, yearsAfter: 1 }
  expect(await offered(field.year(near), 1990)).toEqual(['1989', '1990*', '1991'])
  expect(await readField(field.year({ ...near, default: () => 1990 }), '1989')).toBe(1989)
})

test('selects from now in a zone, unless a value is stored', async () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 1, 26, 23, 30), toFake: ['Date'] })
  const hour = field.hour({ date: 'now', timeZone: 'Asia/Tokyo', select: '+1' })
  expect(await offered(hour)).toContain('9*')
  expect(await offered(hour, 3)).toEqual(expect.arrayContaining(['3*', '9']))
})

test('a stored minute between two steps stays on offer', async () => {
  const minute = field.minute({ minuteStep: 20 })
  expect(await offered(minute, 7)).toEqual(['0', '7*', '20', '40'])
  expect((await editField(minute, 7).post({ it: '7' })).data).toEqual({ it: 7 })
  expect(await readField(minute, 7)).toHaveProperty('error')
})

test('a day follows a month of its own form', async () => {
  const month = field.month()
  const form = mount(defineForm('f', { month, day: field.day({ dependsOn: { month } }) }))
  expect(optionsOf((await form.get('?_options=day&month=4')).html).at(-1)).toBe('30')
})
