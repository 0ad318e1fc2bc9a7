import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { optionsOf } from '../../test/mount.ts'
import { editField } from '../../test/read-field.ts'

test('offers a range under its own labels, and gives a number', async () => {
  const form = editField(
    field.integerSelect({ min: 0, max: 12, step: 5, format: (n) => `${n} kg` }),
    0,
  )
  const { html } = await form.get()
  expect(optionsOf(html, 'it')).toEqual(['', '0*', '5', '10'])
  expect(html).toContain('>10 kg<')
  expect((await form.post({ it: '5' })).data).toEqual({ it: 5 })
  expect((await form.post({ it: '6' })).status).toBe(422)
})

test('an empty range throws when defined', () => {
  expect(() => defineForm('f', { it: field.integerSelect({ min: 2, max: 1 }) })).toThrow(
    /min <= max/,
  )
})
