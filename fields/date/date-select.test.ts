import { afterEach, expect, test, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { optionsOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

afterEach(() => vi.useRealTimers())

const years = { minYear: 2020, maxYear: 2030 }
const date = field.dateSelect(years)

const menusIn = (html) =>
  [...html.matchAll(/<select[^>]* name="it\.(\w+)"/g)].map(([, unit]) => unit)

/** What a browser would send for the page as it stands. */
const untouched = (html) =>
  menusIn(html).map((unit) => [
    `it.${unit}`,
    optionsOf(html, `it.${unit}`)
      .find((value) => value.endsWith('*'))
      .slice(0, -1),
  ])

test('draws its menus in the order and the words of the locale', async () => {
  const page = async (locale) => (await editField(date, null, locale).get()).html
  expect(menusIn(await page('en-US'))).toEqual(['month', 'day', 'year'])
  expect(menusIn(await page('ja'))).toEqual(['year', 'month', 'day'])
  expect(menusIn(await page('de'))).toEqual(['day', 'month', 'year'])
  expect(await page('de')).toMatch(/>Tag<.*>März</s)
})

test('the days follow the month and the year, and a day still offered stays', async () => {
  const lastDay = async (query) =>
    optionsOf((await editField(date).get(`?_options=it.day&it.day=29&${query}`)).html).at(-1)
  expect(await lastDay('')).toBe('31')
  expect(await lastDay('it.month=2')).toBe('29*')
  expect(await lastDay('it.month=2&it.year=2024')).toBe('29*')
  expect(await lastDay('it.month=2&it.year=2023')).toBe('28')
})

test('gives one date, null, or the reason why not', async () => {
  expect(await readField(date, { day: 29, month: 2, year: 2024 })).toBe('2024-02-29')
  expect(await readField(date, {})).toBeNull()
  expect(await readField(field.dateSelect({ required: true }), {})).toEqual({ error: 'Fill in It' })
  expect(await readField(date, { day: 29, month: 2 })).toEqual({
    error: 'It is incomplete. Choose from each menu',
  })
  expect(await readField(date, '2024-02-29')).toEqual({
    error: 'It is incomplete. Choose from each menu',
  })
  expect(await readField(date, { day: 29, month: 2, year: 2023 })).toEqual({
    error: expect.stringContaining('a date that exists'),
  })
})

test.each([
  [{}, '1970-01-01'],
  [{}, '0004-02-29'],
  [{ menus: 'month' }, '2024-02'],
  [{ menus: 'time' }, '00:00'],
  [{ menus: 'time', seconds: true }, '13:05:09'],
  [{ menus: 'dateTime', minuteStep: 15 }, '2004-02-26T13:05:09'],
])('with %j, the stored %s saves unchanged', async (options, stored) => {
  const form = editField(field.dateSelect(options), stored)
  expect((await form.post(untouched((await form.get()).html))).data).toEqual({ it: stored })
  expect(form.submits[0].submission.changed).toEqual([])
})

test('an empty stored string is no date', async () => {
  const { html } = await editField(date, '').get()
  expect(optionsOf(html, 'it.day')[0]).toBe('*')
})

test('a changed time drops the seconds that have no menu', async () => {
  const form = editField(field.dateSelect({ menus: 'time' }), '13:05:09')
  expect((await form.post('it.hour=14&it.minute=5')).data).toEqual({ it: '14:05' })
})

test('starts at now in its zone, on a step', async () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 11, 31, 23, 37, 9), toFake: ['Date'] })
  const form = editField(
    field.dateSelect({
      menus: 'dateTime',
      default: 'now',
      timeZone: 'Europe/Berlin',
      minuteStep: 15,
    }),
  )
  expect((await form.post(untouched((await form.get()).html))).data).toEqual({
    it: '2025-01-01T00:30+01:00',
  })
})

test('two bounds on one side throw when defined', () => {
  const it = field.dateSelect({ minYear: 2000, yearsBefore: 2 })
  expect(() => defineForm('f', { it })).toThrow(/field "it".*not both/)
})

test.each([
  [{}, new Date('2024-02-26'), '2024-02-26'],
  [{}, '0000-00-00', null],
  [{ menus: 'dateTime' }, '2024-02-26T13:05:00.000Z', '2024-02-26T13:05'],
  [{ menus: 'time', timeZone: 'Asia/Tokyo' }, new Date('2024-02-26T13:05Z'), '22:05'],
])('with %j, a driver’s %j is shown as %s', async (options, stored, it) => {
  const form = editField(field.dateSelect(options), stored)
  const sent = untouched((await form.get()).html)
  expect((await editField(field.dateSelect(options), null).post(sent)).data).toEqual({ it })
})

test('a stored year of birth can be corrected up to this year', async () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 5), toFake: ['Date'] })
  const form = editField(field.dateSelect({ minYear: 1900, maxYear: 'now' }), '1990-01-05')
  expect((await form.post('it.day=5&it.month=1&it.year=2024')).data).toEqual({ it: '2024-01-05' })
  expect((await form.post('it.day=5&it.month=1&it.year=2025')).status).toBe(422)
})

test('live validation waits until every menu is chosen', async () => {
  const form = editField(field.dateSelect({ ...years, check: () => 'We are closed' }))
  const verdict = async (body) => (await form.post(body, '?_validate=it')).errors
  expect(await verdict('it.day=5&it.month=&it.year=')).toEqual([])
  expect(await verdict('it.day=5&it.month=1&it.year=2024')).toEqual(['We are closed'])
})

test('menus around a date start blank, and accept its years', async () => {
  const born = field.dateSelect({ around: '1990-07-04' })
  expect((await editField(born).get()).html).not.toMatch(/value="\d+" selected/)
  expect(await readField(born, { day: 1, month: 2, year: 1985 })).toBe('1985-02-01')
})
