import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { optionsOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

test.each(['boolean', 'yesNo'])('%s tells no from no answer', async (kind) => {
  expect(await readField(field[kind](), 'true')).toBe(true)
  expect(await readField(field[kind]({ required: true }), false)).toBe(false)
  expect(await readField(field[kind](), '')).toBeNull()
  expect(await readField(field[kind]({ required: true }), '')).toHaveProperty('error')
  expect(await readField(field[kind](), 0)).toBe(false)
  expect(await readField(field[kind](), 'Yes')).toBe(true)
  expect(await readField(field[kind](), 'maybe')).toHaveProperty('error')
})

test.each([false, 0, '0', 'false'])('a stored %j shows as No', async (stored) => {
  const { html } = await editField(field.yesNo(), stored).get()
  expect(optionsOf(html, 'it')).toEqual(['', 'true', 'false*'])
})
