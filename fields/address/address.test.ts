import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

test('an email address is trimmed, and null when optional and blank', async () => {
  expect(await readField(field.email(), ' name@example.com ')).toBe('name@example.com')
  expect(await readField(field.email(), '')).toBeNull()
  expect(await readField(field.email(), 'name')).toEqual({
    error: 'It must be an address like name@example.com',
  })
})

test('neither the control nor the server asks for the scheme of a URL', async () => {
  const form = editField(field.url())
  expect(tagOf((await form.get()).html, 'it')).toContain('type="text" inputmode="url"')
  expect((await form.post({ it: 'example.com' })).data).toEqual({ it: 'https://example.com/' })
})
