import { expect, test } from 'vitest'
import { Field, Form, field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

/** Route options for an author's layout that draws only the fields whose names match. */
const drawing = (pattern) => ({
  page: (form, c) => {
    const drawn = form.fields.filter(({ name }) => pattern.test(name))
    const fields = drawn.map(({ name }) => <Field form={form} name={name} />)
    return c.html(<Form form={form}>{fields}</Form>)
  },
})

test('what follows a field that is left out goes by its stored value', async () => {
  const [price, discount, firm] = [field.integer(), field.integer(), field.checkbox()]
  const fields = {
    price,
    discount,
    firm,
    vat: field.text({ dependsOn: { firm }, when: ({ firm }) => firm }),
    code: field.text({ dependsOn: { discount }, prefill: ({ discount }) => `off ${discount}` }),
    total: field.computed({
      dependsOn: { price, discount },
      value: ({ price, discount }) => price - discount,
    }),
    due: field.dateSelect(),
  }
  const stored = { discount: 2, firm: true, vat: 'X', code: 'agreed', due: '2020-01-02' }
  const form = editor(fields, { price: 10, total: 8, ...stored }, drawing(/^(price|vat|code)$/))
  const page = await (await form.open()).press('update')
  expect(await form.save(page, { price: 20, vat: 'Y' })).toEqual({ price: 20, vat: 'Y', total: 18 })
})

test("where rows are drawn field by field, another editor's new row stays", async () => {
  const items = field.rows({ id: field.primaryKey(), name: field.text() })
  const form = editor({ items }, { items: [{ id: 1, name: 'a' }] }, drawing(/\.(id|name)$/))
  const page = await form.open()
  form.record.items.push({ id: 2, name: 'b' })
  await form.save(page, { 'items.k1.name': 'A' })
  expect(form.record.items).toEqual([
    { id: 1, name: 'A' },
    { id: 2, name: 'b' },
  ])
})

test('emptying an optional group keeps a part that is left out', async () => {
  const home = field.group({ town: field.text(), code: field.text() }, { optional: true })
  const form = editor({ home }, { home: { town: 'Ayr', code: 'K' } }, drawing(/town$/))
  expect(await form.change({ 'home.town': '' })).toEqual({ home: { town: null, code: 'K' } })
})
