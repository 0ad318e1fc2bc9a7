import { expect, test } from 'vitest'
import { defineForm, FormView, field, validate } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount } from '../../test/mount.ts'
import { readField } from '../../test/read-field.ts'

const timeZone = 'Europe/Berlin'
const berlin = field.dateTime({ timeZone })
const menus = field.dateSelect({ menus: 'dateTime', timeZone, minYear: 2024, maxYear: 2024 })

test.each([
  ['2024-07-01T12:30', '2024-07-01T12:30+02:00'],
  ['1 Jan 2024 1:05 pm', '2024-01-01T13:05+01:00'],
  ['2024-07-01T12:30:09.25', '2024-07-01T12:30:09.25+02:00'],
  ['2024-03-31T02:30', '2024-03-31T02:30+01:00'],
  ['2024-10-27T02:30:00.5', '2024-10-27T02:30:00.5+02:00'],
  ['1880-01-01T12:00', '1880-01-01T12:00+00:53'],
  ['0001-01-01T00:00', '0001-01-01T00:00+00:53'],
  ['9999-12-31T23:59', '9999-12-31T23:59+01:00'],
  ['2024-07-01T10:30:00.000Z', '2024-07-01T12:30+02:00'],
  ['2024-07-01 05:30:09.123456-05', '2024-07-01T12:30:09.123456+02:00'],
  ['2024-10-27T01:30:00.5Z', '2024-10-27T02:30:00.5+01:00'],
])('%s in Berlin is %s, which reads back as itself', async (text, value) => {
  expect(await readField(berlin, text)).toBe(value)
  expect(await readField(berlin, value)).toBe(value)
  expect(Date.parse(value)).not.toBeNaN()
})

test.each(['2024-02-30T10:00Z', '2024-07-01T10:00+25:00', '2024-07-01T24:00Z', '10:00Z'])(
  '%s is refused',
  async (text) => expect(await readField(berlin, text)).toHaveProperty('error'),
)

test('only a date with a time, in a zone that was given, has an offset', async () => {
  const parts = { year: 2024, month: 7, day: 1, hour: 12, minute: 30 }
  const zoneless = field.dateSelect({ menus: 'dateTime', minYear: 2024, maxYear: 2024 })
  expect(await readField(menus, parts)).toBe('2024-07-01T12:30+02:00')
  expect(await readField(zoneless, parts)).toBe('2024-07-01T12:30')
  expect(await readField(field.time({ timeZone }), '12:30')).toBe('12:30')
  expect(await readField(field.date({ timeZone }), '2024-07-01')).toBe('2024-07-01')
  expect(await readField(field.dateTime(), '2024-07-01T12:30Z')).toHaveProperty('error')
})

test('an unknown zone throws when the form is defined', () => {
  expect(() => defineForm('f', { it: field.dateTime({ timeZone: 'Nowhere' }) })).toThrow('Nowhere')
})

test('bounds are on the clock of the zone, and a check sees the offset', async () => {
  const seen = []
  const [min, max] = ['2024-07-01T12:00', '2024-07-01T12:30']
  const it = field.dateTime({ timeZone, min, max, check: (value) => void seen.push(value) })
  for (const text of [min, max, '2024-07-01T10:15Z', '2024-07-01T12:15Z', '2024-07-01T11:59']) {
    await validate(defineForm('f', { it }), { it: text })
  }
  expect(seen).toEqual([`${min}+02:00`, `${max}+02:00`, '2024-07-01T12:15+02:00'])
})

test.each([
  ['2024-10-27T01:30:00.123Z', '+01:00'],
  [new Date('2024-10-27T01:30Z'), '+01:00'],
  ['2024-10-27T00:30:00Z', '+02:00'],
])('an edit of %s stays in its hour', async (stored, offset) => {
  const form = editor({ typed: berlin, chosen: menus }, { typed: stored, chosen: stored })
  expect(await form.change({})).toEqual({})
  const value = `2024-10-27T02:45${offset}`
  const patch = await form.change({ typed: '2024-10-27T02:45', 'chosen.minute': 45 })
  expect(patch).toEqual({ typed: value, chosen: value })
})

test('a value is shown as it was typed', async () => {
  const value = '2024-03-31T02:30+01:00'
  const fields = { typed: berlin, chosen: menus }
  const page = await editor(fields, { typed: value, chosen: value }).open()
  expect([page.values('typed'), page.values('chosen.hour')]).toEqual([['2024-03-31T02:30'], ['2']])
  const view = mount(defineForm('f', fields), {
    initial: () => ({ typed: value, chosen: value }),
    page: (form, c) => c.html(<FormView form={form} />),
  })
  expect((await view.get()).html.match(/March 31, 2024, 02:30</g)).toHaveLength(2)
})
