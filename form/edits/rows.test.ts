import { describe, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const title = field.text()

describe('a spare row that its defaults alone make valid', () => {
  const line = { name: field.text(), qty: field.integer({ default: 1 }) }
  const order = (options?) =>
    editor({ title, lines: field.rows(line, options) }, { title: 'A', lines: [] })
  const added = { lines: [{ name: null, qty: 1 }] }

  test('is not added to a stored list', async () => {
    const form = order()
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
    expect(form.saves[0].data).toEqual({ title: 'B', lines: [] })
  })

  test('is added once it is changed, asked for or needed', async () => {
    expect(await order().change({ 'lines.0.qty': 2 })).toEqual({ lines: [{ name: null, qty: 2 }] })
    expect(await order({ min: 1 }).change()).toEqual(added)
    const form = order({ spare: 0 })
    expect(await form.save((await form.open()).press('add:lines'))).toEqual(added)
  })

  test('is not counted in a total', async () => {
    const lines = field.rows(line, { spare: 1 })
    const total = field.computed({ dependsOn: { lines }, value: ({ lines }) => lines.length })
    const form = editor({ title, lines, total }, { lines: [{ name: 'a', qty: 1 }], total: 1 })
    expect((await form.open()).html).toMatch(/<output[^>]*>1</)
    expect(
      (await form.open('/?_options=total&lines.0.name=a&lines.1._row=&lines.1.qty=1')).html,
    ).toMatch(/^1</)
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
  })
})

describe('rows without keys, which someone else has moved', () => {
  const row = { name: field.text(), size: field.select({ options: ['S'] }), by: field.display() }
  const rowOf = (name, size = 'S') => ({ name, size, by: name })
  const listOf = (...items) => editor({ items: field.rows(row) }, { items }, { stored: true })

  test('are a conflict, after which they keep their own retired choices and read-only values', async () => {
    const form = listOf(rowOf('a', 'XL'), rowOf('b', 'XS'))
    const page = await form.open()
    form.record.items.unshift(rowOf('c'))
    const conflict = await page.submit({ 'items.0.name': 'A' })
    expect(conflict.errors.slice(1)).toEqual(['They added “c, S, c” to Items'])
    await form.save(conflict)
    const mine = [{ ...rowOf('a', 'XL'), name: 'A' }, rowOf('b', 'XS')]
    expect(form.record.items).toEqual([rowOf('c'), ...mine])
  })

  test.each([
    ['put a row above them', ['Cy', 'Ann', 'Bob']],
    ['swapped them', ['Bob', 'Ann']],
  ])('get their own grade after someone %s', async (_, names) => {
    const marks = field.rows({ name: field.text({ readOnly: true }), grade: field.text() })
    const rowsOf = (names) => names.map((name) => ({ name, grade: null }))
    const form = editor({ marks }, { marks: rowsOf(['Ann', 'Bob']) })
    const page = await form.open()
    form.record.marks = rowsOf(names)
    const conflict = await page.submit({ 'marks.1.grade': 'A' })
    expect(conflict.errors[0]).toMatch(/^Someone else changed/)
    await form.save(conflict)
    expect(form.record.marks).toEqual(
      names.map((name) => ({ name, grade: name === 'Bob' ? 'A' : null })),
    )
  })

  test("do not lend a spare row the other editor's values", async () => {
    const form = listOf()
    const page = await form.open()
    form.record.items.push(rowOf('c'))
    expect(await form.save(page)).toEqual({})
  })

  test('never take a change that was meant for another row', async () => {
    const form = listOf(rowOf('a'), rowOf('b'))
    const page = await form.open()
    form.record.items = [rowOf('c'), rowOf('theirs'), rowOf('b')]
    await form.save(page.submit({ 'items.0.name': 'mine' }))
    expect(form.record.items.map(({ name }) => name)).toEqual(['mine', 'c', 'theirs', 'b'])
  })
})
