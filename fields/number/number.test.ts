import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

test('an absent required number is an error, never 0, and 0 is a value', async () => {
  const count = field.integer({ required: true })
  expect(await readField(count, undefined)).toEqual({ error: 'Fill in It' })
  expect(await readField(count, '0')).toBe(0)
  expect(await readField(field.integer(), ' ')).toBeNull()
})

test('German 1.5 is refused, and shown again as typed', async () => {
  const { status, html, errors } = await editField(field.decimal(), null, 'de').post({ it: '1.5' })
  expect(status).toBe(422)
  expect(errors).toEqual(['It must be written like 12.345,6'])
  expect(tagOf(html, 'it')).toContain('value="1.5"')
})

test('a JavaScript number is not read by the locale', async () => {
  expect(await readField(field.decimal(), 1.5, 'de')).toBe(1.5)
  expect(await readField(field.decimal(), 1e-7, 'de')).toBe(1e-7)
})

test('bounds are inclusive, and written as the locale would read them', async () => {
  const weight = field.decimal({ min: 0.5, max: 1000 })
  expect(await readField(weight, '0,5', 'de')).toBe(0.5)
  expect(await readField(weight, '0,4', 'de')).toEqual({ error: 'It must be 0,5 or more' })
  expect(await readField(weight, '1.001', 'de')).toEqual({ error: 'It must be 1000 or less' })
  expect(() => defineForm('f', { it: field.integer({ min: 2, max: 1 }) })).toThrow(
    /"it".*min <= max/,
  )
})

test('an integer refuses a fraction', async () => {
  expect(await readField(field.integer(), '1.5')).toEqual({ error: 'It must be a whole number' })
})

test('is a text input whose keyboard has the keys it needs', async () => {
  const tag = async (it, stored) => tagOf((await editField(it, stored, 'de').get()).html, 'it')
  expect(await tag(field.integer(), 2024)).toMatch(/type="text" inputmode="numeric" value="2024"/)
  expect(await tag(field.decimal({ precision: 2, grouping: true }), 1234.5)).toMatch(
    /inputmode="decimal" value="1.234,50"/,
  )
  expect(await tag(field.integer({ min: -40 }))).toContain('inputmode="text"')
})
