// A page is drawn by one definition of a form, and sent to the next.
import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const name = field.text()

const release = async (before, after, record) => {
  const page = await editor({ name, ...before }, record).open()
  const form = editor({ name, ...after }, record)
  return { form, page: Object.assign(page, { app: form.app }) }
}

test.each([
  ['a date becomes menus', field.date(), field.dateSelect(), '2027-01-02'],
  ['a text becomes rows', field.commaText(), field.rows(field.text()), ['x', 'y']],
  ['rows become a text', field.rows(field.text()), field.commaText(), ['x', 'y']],
])('the stored value stays when %s', async (_, before, after, value) => {
  const { form, page } = await release({ value: before }, { value: after }, { name: 'A', value })
  expect(await form.save(page, { name: 'B' })).toEqual({ name: 'B' })
})

test('what was chosen in menus that have become a date is shown first', async () => {
  const record = { name: 'A', day: '2027-01-02' }
  const { form, page } = await release({ day: field.dateSelect() }, { day: field.date() }, record)
  const shown = await page.submit({ name: 'B', 'day.day': 17 })
  expect(shown.errors).toContainEqual(expect.stringMatching(/^“17” cannot be saved/))
  expect(await form.save(shown)).toEqual({ name: 'B' })
})

test('rows that gain a key are still the stored rows', async () => {
  const pets = [
    { id: 7, name: 'Cat', age: 3 },
    { id: 8, name: 'Dog', age: 4 },
  ]
  const keyed = field.rows({ id: field.primaryKey(), name })
  const { form, page } = await release({ pets: field.rows({ name }) }, { pets: keyed }, { pets })
  expect(await form.save(page, { 'pets.1.name': 'Fox' })).toEqual({
    pets: [pets[0], { id: 8, name: 'Fox', age: 4 }],
  })
})

test('a blank page shows what was typed into a field that has gone', async () => {
  const { form, page } = await release({ note: field.text() }, {}, {})
  const shown = await page.submit({ name: 'A', note: 'Typed' })
  expect(shown.errors).toContainEqual(expect.stringMatching(/^“Typed” cannot be saved/))
  expect(await form.save(shown)).toEqual({ name: 'A' })
})

test('a blank page is asked about a new box that starts ticked, but not about a new text', async () => {
  const withBox = await release({}, { news: field.checkbox({ default: true }) }, {})
  const shown = await withBox.page.submit({ name: 'A' })
  expect(shown.errors).toContain('News is now shown')
  expect(await withBox.form.save(shown, { news: true })).toEqual({ name: 'A', news: true })

  const withText = await release({}, { note: field.text() }, {})
  expect(await withText.form.save(withText.page, { name: 'A' })).toEqual({ name: 'A' })
})

test('a field that the person revealed and hid again is not taken for a release’s work', async () => {
  const paid = field.checkbox()
  const note = field.text({ dependsOn: { paid }, when: ({ paid }) => paid })
  const form = editor({ name, paid, note }, { name: 'A', paid: false, note: null })
  const page = await (await form.open()).press('update', { paid: true })
  expect(await form.save(page, { name: 'B', note: 'Typed', paid: false })).toEqual({ name: 'B' })
})
