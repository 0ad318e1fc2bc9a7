import { expect, test } from 'vitest'
import { field, fieldsFrom } from '../../index.ts'
import { tagOf } from '../../test/mount.ts'
import { editField, readField } from '../../test/read-field.ts'

test.each([
  '112',
  '+44 (0)20 7946 0018',
  '202.555.0143 ext. 12',
  '030/23125-0 Durchwahl 4',
  '1-800-FLOWERS',
  '*100#',
  '2025550143,,12#',
  '٠١٠ ٢٣٤ ٥٦٧٨',
  '０３－１２３４－５６７８ 内線９',
  '〇三-一二三四-五六七八',
  '\u202a+1 202\u2011555\u20110143\u202c',
])('keeps %j as typed', async (text) => expect(await readField(field.tel(), text)).toBe(text))

test.each([
  'none',
  '+',
  '12',
  'ann1990@example.com',
  'https://example.com/123',
  '123\n456',
  '1'.repeat(101),
])('refuses %j', async (text) => {
  expect(await readField(field.tel(), text)).toEqual({
    error: 'It must be a phone number, with at least 3 digits',
  })
})

test('is trimmed, can be blank, and can come from data', async () => {
  const { it } = fieldsFrom({ it: { kind: 'tel' } })
  expect(await readField(it, ' 007 12 ')).toBe('007 12')
  expect(await readField(it, ' ')).toBeNull()
  expect(tagOf((await editField(it).get()).html, 'it')).toContain('type="tel"')
})
