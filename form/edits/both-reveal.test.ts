// A field that a fragment reveals has no digests, so nothing says what it showed at first.
import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const firm = field.checkbox()
const ifFirm = { dependsOn: { firm }, when: ({ firm }) => firm }

const revealed = async (stored: unknown, vat = field.text(ifFirm)) => {
  const form = editor({ firm, vat }, { firm: false, vat: stored })
  const page = (await form.open()).fill({ firm: true })
  const { controls } = await form.open('/?_form=f&_when=vat&firm=on&vat._off=')
  page.controls = [...page.controls.filter(({ name }) => !name.startsWith('vat')), ...controls]
  return { form, page }
}

test('a value that it showed does not silently replace the blank of another editor', async () => {
  const { form, page } = await revealed('X1')
  Object.assign(form.record, { firm: true, vat: null })
  const conflict = await page.submit()
  expect(conflict.errors).toContain('They cleared Vat')
  expect(await form.save(conflict)).toEqual({ vat: 'X1' })
})

test.each(['X1', ''])('a page that stays after saving "%s" in it can change it', async (first) => {
  const { form, page } = await revealed(null)
  await form.save(page, { vat: first })
  expect(await form.save(page, { vat: 'X2' })).toEqual({ vat: 'X2' })
})

const ticks = field.checkboxes({ ...ifFirm, options: ['a', 'b'] })

test('the ticks of another editor who revealed it are not taken away', async () => {
  const { form, page } = await revealed([], ticks)
  Object.assign(form.record, { firm: true, vat: ['a'] })
  const conflict = await page.submit({ vat: ['b'] })
  expect(conflict.errors).toContain('They added “a” to Vat')
  expect(await form.save(conflict)).toEqual({ vat: ['a', 'b'] })
})

test.each([
  ['with keys', { id: field.primaryKey(), code: field.text() }],
  ['without keys', { code: field.text() }],
])('nor are their rows %s', async (_, fields) => {
  const { form, page } = await revealed([{ id: 1, code: 'old' }], field.rows(fields, ifFirm))
  Object.assign(form.record, { firm: true, vat: [...form.record.vat, { id: 2, code: 'theirs' }] })
  const conflict = await page.submit()
  expect(conflict.errors).toContain('They added “theirs” to Vat')
  expect(await form.save(conflict)).toEqual({})
})

test.each([
  ['ticks', ticks, ['a']],
  ['rows', field.rows(field.text(), ifFirm), ['a', 'b']],
])('two who reveal %s and leave them alone agree', async (_, vat, stored) => {
  const { form, page } = await revealed(stored, vat)
  form.record.firm = true
  expect(await form.save(page)).toEqual({})
})
