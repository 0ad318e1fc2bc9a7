import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

test('rows that two editors have added are all shown, however far they pass `max`', async () => {
  const items = field.rows({ id: field.primaryKey(), name: field.text() }, { max: 3, spare: 3 })
  const form = editor({ items }, { items: [] })
  const page = await form.open()
  form.record.items = ['a', 'b', 'c'].map((name, id) => ({ id, name }))
  const namesOn = (page) => page.rows('items').flatMap((key) => page.values(`items.${key}.name`))

  const conflict = await page.submit({
    'items.0.name': 'x',
    'items.1.name': 'y',
    'items.2.name': 'z',
  })
  expect(namesOn(conflict).join('')).toBe('abcxyz')
  expect(namesOn(await conflict.press('remove:items.k0')).join('')).toBe('bcxyz')
})
