import { describe, expect, test } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const title = field.text()

describe('a spare row that its defaults alone make valid', () => {
  const line = { name: field.text(), qty: field.integer({ default: 1 }) }
  const order = (options?) =>
    editor({ title, lines: field.rows(line, options) }, { title: 'A', lines: [] })
  const added = { lines: [{ name: null, qty: 1 }] }

  test('is in `data`, but is not added to a stored list', async () => {
    const form = order()
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
    expect(form.saves[0]).toMatchObject({ data: added, changed: ['title'] })
  })

  test('is added once it is changed, asked for or needed', async () => {
    expect(await order().change({ 'lines.0.qty': 2 })).toEqual({ lines: [{ name: null, qty: 2 }] })
    expect(await order({ min: 1 }).change()).toEqual(added)
    const form = order({ spare: 0 })
    expect(await form.save((await form.open()).press('add:lines'))).toEqual(added)
  })

  test('is added with a total that counts it', async () => {
    const [lines, rate] = [field.rows(line), field.integer()]
    const total = field.computed({
      dependsOn: { lines, rate },
      value: ({ lines, rate }) => lines.length * rate,
    })
    const form = editor({ title, lines, rate, total }, { title: 'A', lines: [], rate: 5, total: 0 })
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
    expect(await form.change({ rate: 6 })).toEqual({ ...added, rate: 6, total: 6 })
  })
})

describe('rows without keys, which someone else has moved', () => {
  const row = { name: field.text(), size: field.select({ options: ['S'] }), by: field.display() }
  const rowOf = (name, size = 'S') => ({ name, size, by: name })
  const listOf = (...items) => editor({ items: field.rows(row) }, { items }, { stored: true })

  test('keep their own retired choices and read-only values', async () => {
    const form = listOf(rowOf('a', 'XL'), rowOf('b', 'XS'))
    const page = await form.open()
    form.record.items.unshift(rowOf('c'))
    await form.save(page, { 'items.0.name': 'A' })
    const mine = [{ ...rowOf('a', 'XL'), name: 'A' }, rowOf('b', 'XS')]
    expect(form.saves[0].data.items).toEqual(mine)
    expect(form.record.items).toEqual([rowOf('c'), ...mine])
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
    await form.save(page, { 'items.0.name': 'mine' })
    expect(form.record.items.map(({ name }) => name)).toEqual(['mine', 'c', 'theirs', 'b'])
  })
})
