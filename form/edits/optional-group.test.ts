import { expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const town = field.text()

const homeWith = (parts, stored) =>
  editor(
    { home: field.group({ town, ...parts }, { optional: true }) },
    { home: { town: 'Ayr', ...stored } },
  )

const EMPTIED = { 'home.town': '' }

test('an optional group that is emptied becomes null, with its password and read-only parts', async () => {
  const form = homeWith({ door: field.password(), id: field.display() }, { door: 'hash', id: 1 })
  expect(await form.change(EMPTIED)).toEqual({ home: null })
})

test.each([
  ['a part that is hidden from this user', field.text({ when: () => false }), 'secret'],
  ['a stored file', field.file(), { name: 'plan.pdf', url: '/plan.pdf' }],
])('emptying the rest of it keeps %s', async (_, part, stored) => {
  const form = homeWith({ part }, { part: stored })
  expect(await form.change(EMPTIED)).toEqual({ home: { town: null, part: stored } })
})

test('emptying it keeps a part that someone else has filled in', async () => {
  const form = homeWith({ floor: field.integer() }, { floor: null })
  const page = await form.open()
  form.record.home.floor = 2
  expect(await form.save(page, EMPTIED)).toEqual({ home: { town: null, floor: 2 } })
})

test('a computed part that follows a change does not empty it', async () => {
  const rate = field.integer()
  const tax = field.computed({ dependsOn: { rate }, value: ({ rate }) => rate })
  const home = field.group({ town, id: field.display(), tax }, { optional: true })
  const form = editor({ rate, home }, { rate: 1, home: { town: null, id: 7, tax: 1 } })
  expect(await form.saveOnceShown(form.open(), { rate: 2 })).toEqual({ rate: 2 })
})

test('a group whose boxes were unticked is cleared when an answer hides it', async () => {
  const firm = field.checkbox()
  const extras = field.group(
    { post: field.checkbox() },
    { optional: true, dependsOn: { firm }, when: ({ firm }) => firm },
  )
  const form = editor({ firm, extras }, { firm: true, extras: { post: true } })
  const page = (await form.open()).press('update', { firm: false, 'extras.post': false })
  expect(await form.save(page)).toEqual({ firm: false, extras: null })
})
