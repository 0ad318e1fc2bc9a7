import { expect, test } from 'vitest'
import { defineForm } from '../../index.ts'
import { mount } from '../../test/mount.ts'
import { editField } from '../../test/read-field.ts'
import { arrayRows } from '../row-sources/array-rows.ts'
import { defineRecordBrowser } from './record-browser.tsx'

const parts = (count) =>
  defineRecordBrowser('r', {
    label: 'Part',
    rows: arrayRows(
      Array.from({ length: count }, (_, id) => ({ id, name: `Part ${id}` })),
      { key: 'id', search: ['name'] },
    ),
    menu: 'name',
    columns: { bin: { label: 'Bin', cell: async ({ id }) => `<${id}>` } },
  })

test('gives the key in its own type, and only that of a record', async () => {
  const form = editField(parts(3).field())
  expect((await form.post({ it: '0' })).data).toEqual({ it: 0 })
  expect((await form.post({ it: '' })).data).toEqual({ it: null })
  for (const key of ['3', '01']) {
    expect((await form.post({ it: key })).errors).toEqual([
      'Part must be one of the options offered',
    ])
  }
})

test('shows a stored record from beyond the end of the menu', async () => {
  const { html } = await editField(parts(700).field(), 699).get()
  expect(html).toContain('<option value="699" selected')
  expect(html).toContain('<dd>&lt;699&gt;</dd>')
})

test('a stored record that is gone can be kept', async () => {
  const form = mount(defineForm('f', { it: parts(3).field() }), {
    stored: true,
    initial: () => ({ it: 9 }),
  })
  expect((await form.get()).html).toContain('<option value="_stored" selected')
  expect((await form.post({ it: '_stored' })).data).toEqual({ it: 9 })
})

test('Enter in the search box does not save the old choice', async () => {
  const { errors, html } = await editField(parts(700).field(), 1).post({
    it: '1',
    'it._search': '699',
  })
  expect(errors).toEqual(['Choose one of the matches for “Part”, or clear the search'])
  expect(html).toContain('<option value="699"')
})

test('a key that is not the source’s throws', () => {
  expect(() => defineForm('f', { it: parts(1).field({ key: 'name' }) })).toThrow('"id"')
})
