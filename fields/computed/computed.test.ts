import { describe, expect, test, vi } from 'vitest'
import { defineForm, field, orBlank, validate, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const price = field.integer({ required: true })
const quantity = field.integer({ required: true, default: 1 })
const amount = field.computed({
  dependsOn: { price, quantity },
  value: (line) => line.price * line.quantity,
})
const lines = field.rows({ id: field.primaryKey(), price, quantity, amount })
const sum = ({ lines }) => lines.reduce((sum, { amount }) => sum + amount, 0)
const total = field.computed({ dependsOn: { lines }, value: sum })
const note = field.text()

const outputs = (html) => [...html.matchAll(/<output[^>]*>([^<]*)/g)].map(([, text]) => text)
const line = (id, price) => ({ id, price, quantity: 1, amount: price })
const invoice = (fields = { note, lines, total }, options = {}) =>
  editor(fields, { note: 'a', lines: [line(1, 1000), line(2, 5)], total: 1005 }, options)

test('is in the data, and never comes from the request', async () => {
  const input = { lines: [{ price: 2, quantity: 3, amount: 1 }], total: 1 }
  const { data } = await validate(defineForm('f', { lines, total }), input)
  expect(data).toEqual({ lines: [{ id: null, price: 2, quantity: 3, amount: 6 }], total: 6 })
})

test('is null while a parent is blank or invalid, unless that is orBlank', async () => {
  const [a, b] = [field.integer(), field.integer()]
  const value = vi.fn(({ a, b }) => a + (b ?? 0))
  const form = defineForm('f', {
    a,
    b,
    sum: field.computed({ dependsOn: { a, b: orBlank(b) }, value }),
  })
  expect((await validate(form, { b: 1 })).data.sum).toBeNull()
  expect((await validate(form, { a: 'x' })).values.sum).toBeNull()
  expect(value).not.toHaveBeenCalled()
  expect((await validate(form, { a: 0 })).data.sum).toBe(0)
})

test('can be checked, and be a parent', async () => {
  const a = field.integer()
  const check = (value) => (value > 10 ? 'Too much' : undefined)
  const twice = field.computed({ dependsOn: { a }, value: ({ a }) => a * 2, check })
  const why = field.text({ required: true, dependsOn: { twice }, when: ({ twice }) => twice > 5 })
  const form = defineForm('f', { a, twice, why })
  expect(Object.keys((await validate(form, { a: 3 })).errors)).toEqual(['why'])
  expect((await validate(form, { a: 6 })).errors.twice[0].message).toBe('Too much')
})

test('follows edited, added and removed rows with scripts off', async () => {
  let page = await invoice().open()
  expect(outputs(page.html)).toEqual(['1,000', '5', '1,005'])
  page = await page.press('add:lines', { 'lines.k2.quantity': 2 })
  expect(outputs(page.html)).toEqual(['1,000', '10', '', '1,010'])
  expect(outputs((await page.press('remove:lines.k1')).html)).toEqual(['10', '', '10'])
})

test('its fragment is its formatted value, as text', async () => {
  const name = field.text()
  const format = async (value, locale) => `${value} ${locale}`
  const shout = field.computed({ dependsOn: { name }, value: ({ name }) => `${name}!`, format })
  const { html } = await editor({ name, shout }, {}).open('/?_options=shout&name=<b>')
  expect(html).toMatch(/^&lt;b&gt;! en<input type="hidden" name="shout._seen"[^>]*>$/)
})

test('is shown as a person would write it, without a format', async () => {
  const values = [0.1 + 0.2, 2 ** 53 - 1, 12345n, false]
  const fields = values.map((value, i) => [`c${i}`, field.computed({ value: () => value })])
  const { html } = await editor(Object.fromEntries(fields), {}).open()
  expect(outputs(html)).toEqual(['0.3', '9,007,199,254,740,991', '12,345', 'No'])
})

test('gets a read-only parent in its own type, however that is stored', async () => {
  const [fee, paid] = [field.money({ readOnly: true }), field.checkbox({ readOnly: true })]
  const fees = field.rows({ id: field.primaryKey(), note, fee, rate: field.display() })
  const dependsOn = { fee, paid, fees }
  const seen = field.computed({ dependsOn, value: (parents) => parents })
  const copy = field.text({ dependsOn: { fee }, prefill: ({ fee }) => fee })
  const record = { fee: 1.5, paid: 1, fees: [{ id: 1, note: 'a', fee: '2.5', rate: 7 }] }
  const form = editor({ ...dependsOn, seen, copy }, record)
  await form.change()
  expect(form.saves[0].data).toMatchObject({
    fee: 1.5,
    copy: '1.50',
    seen: { fee: '1.50', paid: true, fees: [{ id: 1, note: 'a', fee: '2.50', rate: 7 }] },
  })
})

test("is on a wizard's review page", async () => {
  const steps = [{ title: 'Lines', fields: ['lines', 'total'] }]
  const form = invoice(undefined, { routes: wizardRoutes, steps })
  const review = await (await form.open()).submit({ 'lines.k2.price': 7 })
  expect(review.html).toContain('<dd>1,007</dd>')
  expect((await form.save(review)).total).toBe(1007)
})

describe('in an edit', () => {
  test('is written only when the person changed what it is made of', async () => {
    const form = invoice()
    form.record.total = 999
    expect(await form.change({ note: 'b' })).toEqual({ note: 'b' })
    const lines = [line(1, 1000), { id: 2, price: 5, quantity: 2, amount: 10 }]
    expect(await form.saveOnceShown(form.open(), { 'lines.k2.quantity': 2 })).toEqual({
      lines,
      total: 1010,
    })
  })

  test('is written with a default or prefill that is saved in place of nothing', async () => {
    const form = editor({ price, quantity, amount }, { price: 5, amount: 0 })
    expect(await form.change()).toEqual({ quantity: 1, amount: 5 })
  })

  test('replaces a wrong stored value, though the change leaves its own the same', async () => {
    const form = editor({ price, quantity, amount }, { price: 2, quantity: 3, amount: 99 })
    expect(await form.change({ price: 3, quantity: 2 })).toMatchObject({ amount: 6 })
  })

  test("never stores a total that lacks the other editor's lines", async () => {
    const form = invoice()
    const [one, two, three] = await Promise.all([form.open(), form.open(), form.open()])
    await form.saveOnceShown(one, { 'lines.k1.price': 2000 })
    expect(await form.saveOnceShown(two, { note: 'b' })).toEqual({ note: 'b' })
    const page = await three.submit({ 'lines.k2.price': 6 })
    expect(page.status).toBe(422)
    expect((await form.save(page)).total).toBe(2006)
  })

  test("is shown with both editors' lines in it, which then both stand", async () => {
    const form = invoice({
      lines,
      total: field.computed({ dependsOn: { lines }, value: sum, storeAs: false }),
    })
    const [one, two] = await Promise.all([form.open(), form.open()])
    await form.saveOnceShown(one, { 'lines.k1.price': 2000 })
    expect(await form.saveOnceShown(two, { 'lines.k2.price': 6 })).toEqual({
      lines: [line(1, 2000), line(2, 6)],
    })
  })
})
