import { expect, test } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

const level = field.slider({ min: 0.1, max: 1, step: 0.1 })

test('reads what a range input sends, whatever the locale', async () => {
  expect(await readField(level, '0.3', 'de')).toBe(0.3)
  expect(await readField(field.slider(), '100')).toBe(100)
})

test('refuses what is off the scale', async () => {
  expect(await readField(level, '0.35')).toEqual({
    error: 'It must be in steps of 0.1, starting at 0.1',
  })
  expect(await readField(field.slider(), '101')).toEqual({ error: 'It must be 100 or less' })
  expect(await readField(level, '0x1')).toHaveProperty('error')
  expect(() => defineForm('f', { it: field.slider({ step: 0 }) })).toThrow(/step > 0/)
})

test('the thumb and the readout start at the value, else at min', async () => {
  const { html } = await editField(level, 0.5, 'de').get()
  expect(tagOf(html, 'it')).toContain('value="0.5"')
  expect(html).toContain('>0,5</output>')
  expect(tagOf((await editField(level).get()).html, 'it')).toContain('value="0.1"')
  expect((await editField(field.slider({ readout: false })).get()).html).not.toContain('<output')
})

test.each([150, 12])('a stored %d that is off the scale is shown, not moved', async (stored) => {
  const { html } = await editField(field.slider({ step: 5 }), stored).get()
  expect(tagOf(html, 'it')).toMatch(new RegExp(`type="number".* value="${stored}"`))
})

test('an untouched slider does not make a spare row count', async () => {
  const rows = field.rows({ name: field.text({ required: true }), level })
  expect(await readField(rows, [{ name: '', level: '0.1' }])).toEqual([])
})
