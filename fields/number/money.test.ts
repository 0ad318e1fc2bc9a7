import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

test.each(['1234.5', '1234.5000', 1234.5])(
  'the stored amount %j saves unchanged',
  async (stored) => {
    const form = editField(field.money({ currency: 'EUR' }), stored, 'de')
    const { html } = await form.get()
    expect(tagOf(html, 'it')).toContain('value="1.234,50"')
    expect(html).toContain('>EUR</span>')
    expect((await form.post({ it: '1.234,50' })).data).toEqual({ it: '1234.50' })
    expect(form.submits[0].submission.changed).toEqual([])
  },
)

test('decimals follow the currency, unless precision is given', async () => {
  expect(await readField(field.money({ currency: 'JPY' }), '¥1,200')).toBe('1200')
  expect(await readField(field.money({ currency: 'EUR', precision: 3 }), '1.799')).toBe('1.799')
  expect(await readField(field.money(), '1.799')).toEqual({
    error: 'It must have at most 2 decimal places',
  })
})

test('bounds are exact where floats are not', async () => {
  const price = field.money({ min: 0.01, max: '90071992547409930.00' })
  expect(await readField(price, '90071992547409930')).toBe('90071992547409930.00')
  expect(await readField(price, '90071992547409930.01')).toHaveProperty('error')
  expect(await readField(price, '0')).toEqual({ error: 'It must be 0.01 or more' })
})

test.each([{ currency: 'euros' }, { min: '0.001' }])('%j throws when defined', (options) => {
  expect(() => defineForm('f', { it: field.money(options) })).toThrow(/field "it"/)
})

test.each([
  [0, 9223372036854775807n, '9223372036854775807'],
  [20, '0.12345678901234567891', '0.12345678901234567891'],
])('with precision %i, it edits what a number cannot hold', async (precision, stored, text) => {
  const form = editField(field.money({ precision }), stored)
  expect((await form.get()).html.replaceAll(',', '')).toContain(`value="${text}"`)
  expect((await form.post({ it: text })).data).toEqual({ it: text })
})
