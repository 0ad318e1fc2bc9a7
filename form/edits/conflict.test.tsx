import { describe, expect, test } from 'vitest'
import { Field, Form, field, invalid, problem, rule, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const CONFLICT = expect.stringContaining('Someone else changed')
const title = field.text()
const body = field.textarea()
const items = field.rows(
  { id: field.primaryKey(), name: field.text(), qty: field.integer() },
  { rowLabel: 'Item' },
)
const item = (id, qty = 1) => ({ id, name: `n${id}`, qty })
const twice = (form) => Promise.all([form.open(), form.open()])

describe('two editors both keep their work', () => {
  test('in different fields, through a redraw', async () => {
    const form = editor({ title, body }, { title: 'A', body: 'a' })
    const [one, two] = await twice(form)
    await form.save(one, { title: 'B' })
    await form.save(two.press('update', { body: 'b' }))
    expect(form.record).toEqual({ title: 'B', body: 'b' })
  })

  test('in one list of choices', async () => {
    const tags = field.checkboxes({ options: ['a', 'b', 'c', 'd'] })
    const form = editor({ tags }, { tags: ['a', 'b'] })
    const [one, two] = await twice(form)
    await form.save(one, { tags: ['b', 'c'] })
    await form.save(two, { tags: ['a', 'd'] })
    expect(form.record.tags).toEqual(['c', 'd'])
  })

  test('in one list of rows, and in one row', async () => {
    const form = editor({ items }, { items: [item(1), item(2), item(3)] })
    const page = await form.open()
    form.record.items = [item(3), { ...item(1), name: 'theirs' }, item(4)]
    await form.save(page.addRow('items', { name: 'new' }), { 'items.k1.qty': 9 })
    expect(form.record.items).toEqual([
      item(3),
      { id: 1, name: 'theirs', qty: 9 },
      item(4),
      { id: null, name: 'new', qty: null },
    ])
  })

  test('in rows that have no key, once the second has seen the list', async () => {
    const form = editor({ words: field.rows(field.text()) }, { words: ['a', 'b', 'c'] })
    const [one, two] = await twice(form)
    await form.save((await one.press('remove:words.0')).addRow('words', 'x'))
    const conflict = await (await two.addRow('words', 'y')).submit({ 'words.2': 'C' })
    expect(conflict.errors).toEqual([
      CONFLICT,
      'They added “x” to Words',
      'They removed “a” from Words',
    ])
    await form.save(conflict)
    expect(form.record.words).toEqual(['b', 'C', 'x', 'y'])
  })

  test('in one field, if they agree', async () => {
    const form = editor({ title, body }, { title: 'A', body: 'a' })
    const [one, two] = await twice(form)
    await form.save(one, { title: 'B' })
    expect(await form.save(two, { title: 'B', body: 'b' })).toEqual({ body: 'b' })
  })

  test('when one reveals a field that the other never saw', async () => {
    const paid = field.checkbox()
    const sum = field.integer({ dependsOn: { paid }, when: ({ paid }) => paid })
    const form = editor({ title, paid, sum }, { title: 'A', paid: false, sum: null })
    const page = await form.open()
    Object.assign(form.record, { paid: true, sum: 5 })
    expect(await form.save(page, { title: 'B' })).toEqual({ title: 'B' })
  })
})

test('of two changes to one field, the second is told of the first, and can then be saved', async () => {
  const form = editor({ title, body }, { title: 'A', body: 'a' })
  const [one, two] = await twice(form)
  await form.save(one, { title: 'B' })
  const conflict = await two.submit({ title: 'C', body: 'c' })
  expect([conflict.status, ...conflict.errors]).toEqual([
    422,
    CONFLICT,
    'They changed Title to “B”',
  ])
  expect(form.record).toEqual({ title: 'B', body: 'a' })
  expect(await form.save(conflict)).toEqual({ title: 'C', body: 'c' })
})

test('a row that was changed here and removed elsewhere can be added again', async () => {
  const form = editor({ items }, { items: [item(1), item(2)] })
  const page = await form.open()
  form.record.items = [item(2)]
  const conflict = await page.submit({ 'items.k1.qty': 9 })
  expect(conflict.errors).toEqual([CONFLICT, 'They removed “n1, 9” from Items'])
  expect(await form.save(conflict)).toEqual({ items: [{ ...item(1, 9), id: null }, item(2)] })
})

test('removing a row that was changed elsewhere says what changed in it', async () => {
  const form = editor({ items }, { items: [item(1), item(2)] })
  const page = await (await form.open()).press('remove:items.k2')
  form.record.items[1].qty = 5
  const conflict = await page.submit()
  expect(conflict.errors).toEqual([CONFLICT, 'They changed Item 2: Qty to “5”'])
  expect(await form.save(conflict)).toEqual({ items: [item(1)] })
})

describe('it is a conflict when the other editor changed', () => {
  const [low, high] = [field.integer(), field.integer()]
  const inOrder = ({ low, high }) => (low > high ? { high: 'Too low' } : undefined)

  test('a field that a rule ties to mine', async () => {
    const rules = [rule.across({ low, high }, inOrder)]
    const form = editor({ title, low, high }, { title: 'A', low: 1, high: 9 }, { form: { rules } })
    const [one, two] = await twice(form)
    await form.save(one, { low: 5, title: 'B' })
    const page = await two.submit({ high: 6 })
    expect(page.status).toBe(422)
    expect(page.errors).toEqual([CONFLICT, 'They changed Title to “B”', 'They changed Low to “5”'])
    expect(['title', 'low', 'high'].flatMap((name) => page.values(name))).toEqual(['B', '5', '6'])
    expect(await form.save(page)).toEqual({ high: 6 })
  })

  test('the parent of my field, or its child', async () => {
    const land = field.select({ options: ['FR', 'DE'] })
    const town = field.select({
      dependsOn: { land },
      options: ({ land }) => [`${land}1`, `${land}2`, 'any'],
    })
    const form = editor({ land, town }, { land: 'FR', town: 'any' })
    const [one, two] = await twice(form)
    await form.save(one, { town: 'FR2' })
    expect((await two.submit({ land: 'DE' })).errors).toContain('They changed Town to “FR2”')
    form.record.town = 'any'
    const three = await form.open()
    await form.save(two, { land: 'DE' })
    expect((await three.submit({ town: 'FR2' })).errors).toContain('They changed Land to “DE”')
    expect(form.record).toEqual({ land: 'DE', town: 'any' })
  })

  test("something with which the form's check refuses mine", async () => {
    const form = editor({ low, high }, { low: 1, high: 9 }, { form: { check: inOrder } })
    const [one, two] = await twice(form)
    await form.save(one, { low: 5 })
    expect((await two.submit({ high: 3 })).errors).toEqual([
      CONFLICT,
      'They changed Low to “5”',
      'Too low',
    ])
    expect(await form.save(two, { high: 7 })).toEqual({ high: 7 })
  })

  test('a list, which with my row would be too long', async () => {
    const form = editor({ words: field.rows(field.text(), { max: 2 }) }, { words: ['a'] })
    const [one, two] = await twice(form)
    await form.save(one.addRow('words', 'b'))
    const page = await (await two.addRow('words', 'c')).submit()
    expect(page.errors).toEqual([
      CONFLICT,
      'They added “b” to Words',
      'Words must have at most 2 entries',
    ])
    await form.save(page.press('remove:words.0'))
    expect(form.record.words).toEqual(['b', 'c'])
  })
})

describe("a saver's own editConflict", () => {
  const tags = field.checkboxes({ options: ['a', 'b', 'c'] })
  const versioned = (options) => {
    const record = {
      version: '1',
      title: 'A',
      body: 'a',
      tags: ['a'],
      items: [item(1), item(2), item(3)],
    }
    const onSubmit = (data, c, { patch }) => {
      if (data.version !== record.version) return invalid(problem('editConflict'))
      Object.assign(record, patch)
      return c.redirect('/', 303)
    }
    return editor({ version: field.hidden(), title, body, tags, items }, record, {
      onSubmit,
      ...options,
    })
  }

  test('shows their changes, keeps what was typed, and can then be saved', async () => {
    const form = versioned()
    const first = await form.open()
    const theirs = {
      version: '2',
      title: '<B>',
      body: null,
      tags: ['b'],
      items: [item(3, 7), item(1), item(4)],
    }
    Object.assign(form.record, theirs)
    const page = await first.submit({ title: 'Mine', tags: ['a', 'c'], 'items.k1.qty': 2 })
    expect(page.errors).toEqual([
      CONFLICT,
      'They changed Title to “<B>”',
      'They cleared Body',
      'They added “b” to Tags',
      'They removed “a” from Tags',
      'They added “n4, 1” to Items',
      'They removed “n2, 1” from Items',
      'They changed the order of Items',
      'They changed Item 1: Qty to “7”',
    ])
    expect((await page.submit()).status).toBe(303)
    const items = [item(3, 7), item(1, 2), item(4)]
    expect(form.record).toEqual({ ...theirs, title: 'Mine', tags: ['b', 'c'], items })
  })

  test('shows every difference to a post without digests', async () => {
    const form = versioned()
    Object.assign(form.record, { version: '2', tags: [], items: [] })
    const body = new URLSearchParams('version=1&title=Mine&body=a')
    const page = await form.open('/', { method: 'POST', body })
    expect(page.errors).toEqual([CONFLICT, 'The saved value of Title is “A”'])
    expect((await page.submit()).status).toBe(303)
    expect(form.record).toMatchObject({ version: '2', title: 'Mine' })
  })

  test('can be saved from a wizard', async () => {
    const form = versioned({
      routes: wizardRoutes,
      steps: [{ title: 'One', fields: ['title', 'body'] }],
    })
    const review = await (await form.open()).submit({ title: 'Mine' })
    Object.assign(form.record, { version: '2', body: 'b' })
    const page = await review.submit()
    expect(page.errors).toEqual([CONFLICT, 'They changed Body to “b”'])
    expect((await page.submit()).status).toBe(303)
    expect(form.record).toMatchObject({ title: 'Mine', body: 'b' })
  })
})

test('a tick is saved though someone else has emptied the list', async () => {
  const form = editor(
    { tags: field.checkboxes({ options: ['a', 'b', 'c'] }) },
    { tags: ['a', 'c'] },
  )
  const page = await form.open()
  form.record.tags = null
  expect(await form.save(page, { tags: ['a', 'b', 'c'] })).toEqual({ tags: ['b'] })
})

test('hiding a field that someone else has changed is a conflict', async () => {
  const firm = field.checkbox()
  const vat = field.text({ dependsOn: { firm }, when: ({ firm }) => firm })
  const form = editor({ firm, vat }, { firm: true, vat: 'X1' })
  const page = await form.open()
  form.record.vat = 'X2'
  const conflict = await page.submit({ firm: false })
  expect(conflict.errors.slice(1)).toEqual(['They changed Vat to “X2”'])
  expect(await form.save(conflict)).toEqual({ firm: false, vat: null })
})

test("what the author's layout leaves out outlasts a conflict", async () => {
  const start = field.integer()
  const end = field.integer({ dependsOn: { start }, check: () => undefined })
  const items = field.rows({ id: field.primaryKey(), name: field.text(), cost: field.integer() })
  const left = { note: field.text(), paid: field.checkbox(), tags: field.rows(field.text()) }
  const page = (form, c) => {
    const names = form.fields
      .map(({ name }) => name)
      .filter((name) => /^(start|end|items\.\w+\.(id|name))$/.test(name))
    const fields = names.map((name) => <Field form={form} name={name} />)
    return c.html(<Form form={form}>{fields}</Form>)
  }
  const rest = { note: 'n', paid: true, tags: ['t'], items: [{ id: 1, name: 'a', cost: 5 }] }
  const form = editor({ start, end, items, ...left }, { start: 1, end: 2, ...rest }, { page })
  const opened = await form.open()
  form.record.end = 3
  const conflict = await opened.submit({ start: 0 })
  expect(conflict.errors.slice(1)).toEqual(['They changed End to “3”'])
  expect(await form.save(conflict)).toEqual({ start: 0 })
})

test('a field that both editors reveal is not blanked by the one who left it alone', async () => {
  const firm = field.checkbox()
  const vat = field.text({ dependsOn: { firm }, when: ({ firm }) => firm })
  const form = editor({ firm, vat, note: field.text() }, { firm: false, vat: null, note: null })
  const page = await (await form.open()).press('update', { firm: true })
  Object.assign(form.record, { firm: true, vat: 'X1' })
  const conflict = await page.submit({ note: 'n' })
  expect(conflict.errors).toEqual([
    CONFLICT,
    'They changed Firm to “Yes”',
    'They changed Vat to “X1”',
  ])
  expect(await form.save(conflict)).toEqual({ note: 'n' })
})

test('a colour that the form cannot read may be replaced by someone else', async () => {
  const fields = { note: field.text(), ink: field.color({ required: true }) }
  const form = editor(fields, { note: null, ink: 'red' }, { stored: true })
  const page = await form.open()
  form.record.ink = '#112233'
  expect(await form.save(page, { note: 'n' })).toEqual({ note: 'n' })
})
