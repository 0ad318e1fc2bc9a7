import { describe, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

/** Saves a page, and gives it as the script leaves it, to a process that does not remember the save. */
const savedPage = async (form, opened, changes) => {
  const page = await opened
  await form.save(page, changes)
  return page.fill({ _page: crypto.randomUUID(), _drawn: `${page.values('_drawn')}_sent` })
}

const OUTDATED = /^This page was sent before/

const article = () =>
  editor(
    {
      title: field.text(),
      note: field.text(),
      tags: field.checkboxes({ options: ['news', 'tech'] }),
    },
    { title: 'A', note: 'n', tags: ['pinned', 'news'] },
  )

test('a value that is put back is saved, once the person has seen what is stored', async () => {
  const form = article()
  const page = await savedPage(form, form.open(), { title: 'B' })
  const asked = await page.submit({ title: 'A' })
  expect(asked.status).toBe(422)
  expect(asked.errors).toEqual([expect.stringMatching(OUTDATED), 'The saved value of Title is “B”'])
  expect(form.record.title).toBe('B')
  expect(await form.save(asked)).toEqual({ title: 'A' })
})

test('so is a tick that is taken back, and one that was never shown stays', async () => {
  const form = article()
  const page = await savedPage(form, form.open(), { tags: ['news', 'tech'] })
  const asked = await page.submit({ tags: ['news'] })
  expect(asked.errors[0]).toMatch(OUTDATED)
  expect(await form.save(asked)).toEqual({ tags: ['pinned', 'news'] })
})

test('a further change is saved at once', async () => {
  const form = article()
  const page = await savedPage(form, form.open(), { title: 'B', tags: ['tech'] })
  await form.save(page, { note: 'm' })
  expect(form.record).toEqual({ title: 'B', note: 'm', tags: ['pinned', 'tech'] })
})

test('the mark outlasts a redraw', async () => {
  const form = article()
  const page = await savedPage(form, form.open(), { title: 'B' })
  const updated = await page.press('update', { title: 'A' })
  expect((await updated.submit()).errors[0]).toMatch(OUTDATED)
})

test('a row that was added is not added twice', async () => {
  const items = field.rows({ id: field.primaryKey(), name: field.text() }, { spare: 0 })
  const form = editor({ note: field.text(), items }, { note: 'n', items: [{ id: 1, name: 'a' }] })
  const page = await savedPage(form, (await form.open()).addRow('items', { name: 'b' }))
  form.record.items[1].id = 2
  await form.save(page, { note: 'm' })
  expect(form.record.note).toBe('m')
  expect(form.record.items.map(({ name }) => name)).toEqual(['a', 'b'])
})

test('a row that was removed and is brought back is added again', async () => {
  const items = field.rows({ id: field.primaryKey(), name: field.text() })
  const form = editor({ items }, { items: [{ id: 1, name: 'a' }] })
  const page = await savedPage(form, (await form.open()).press('remove:items.k1'), {})
  const asked = await (await page.press('add:items.k1')).submit()
  expect(asked.errors[0]).toMatch(OUTDATED)
  expect(await form.save(asked)).toEqual({ items: [{ id: null, name: 'a' }] })
})

test('rows without keys that were changed and moved keep what the page does not show', async () => {
  const stored = ['a', 'b'].map((name) => ({ name, more: name }))
  const form = editor({ items: field.rows({ name: field.text() }) }, { items: stored })
  const moved = (await form.open()).press('down:items.0')
  const page = await savedPage(form, moved, { 'items.0.name': 'A', 'items.1.name': 'B' })
  await form.save(page)
  expect(form.record.items).toEqual([
    { name: 'B', more: 'b' },
    { name: 'A', more: 'a' },
  ])
})

describe('a page whose save is remembered, as with scripts off', () => {
  const afterSave = async (form, changes) => {
    const page = await form.open()
    await form.save(page, changes)
    return page
  }

  test('saves a value that is put back, and then the first again', async () => {
    const form = article()
    const page = await afterSave(form, { title: 'B', tags: ['tech'] })
    expect(await form.save(page, { title: 'A', tags: ['news'] })).toEqual({
      title: 'A',
      tags: ['pinned', 'news'],
    })
    expect(await form.save(page, { title: 'B', tags: ['tech'] })).toMatchObject({ title: 'B' })
    expect(form.saves).toHaveLength(3)
  })

  test("is no other editor to itself, and keeps another's change", async () => {
    const form = article()
    const page = await afterSave(form, { title: 'B' })
    form.record.note = 'theirs'
    await form.save(page, { title: 'C' })
    expect(form.record).toMatchObject({ title: 'C', note: 'theirs' })
  })

  test('asks if the field has been changed again since', async () => {
    const form = article()
    const page = await afterSave(form, { title: 'B' })
    form.record.title = 'theirs'
    const asked = await page.submit({ title: 'A' })
    expect(asked.errors.slice(1)).toEqual(['The saved value of Title is “theirs”'])
    expect(await form.save(asked)).toEqual({ title: 'A' })
  })

  test('loses nothing if that post was accepted and yet saved nothing', async () => {
    const form = article()
    const page = await afterSave(form, { title: 'B' })
    form.record.title = 'A'
    expect(await form.save(page, { note: 'm' })).toEqual({ title: 'B', note: 'm' })
  })

  test('asks before it takes away the row that it added', async () => {
    const items = field.rows({ id: field.primaryKey(), name: field.text() }, { spare: 0 })
    const form = editor({ items }, { items: [{ id: 1, name: 'a' }] })
    const first = await form.open()
    await form.save(first.addRow('items', { name: 'b' }))
    form.record.items[1].id = 2
    const asked = await first.submit()
    expect(asked.errors[0]).toMatch(OUTDATED)
    expect(await form.save(asked)).toEqual({ items: [{ id: 1, name: 'a' }] })
  })
})
