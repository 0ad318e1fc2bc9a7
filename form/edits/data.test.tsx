// An app with a saver of its own writes all of `data`.
import { Hono } from 'hono'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { htmlArea } from '../../html/index.ts'
import { defineForm, Field, Form, field, formRoutes, loadForm, validate } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { open } from '../../test/page.ts'

const name = field.text({ required: true })
const never = () => false

/** Edits a record as `db.update(table).set(data)` does. */
const writer = (fields, record, options = {}) => {
  const write = (data, c) => {
    Object.assign(record, data)
    return c.redirect('/saved', 303)
  }
  return editor(fields, record, { onSubmit: write, onCancel: write, ...options })
}

const unseen = {
  password: field.password(),
  note: field.text({ when: never }),
  key: field.text({ writeOnly: true }),
  photo: field.file(),
  plan: field.select({ options: ['Free'] }),
}
const secrets = { password: 'hash', note: 'n', key: 'k', photo: 'a.png', plan: 'Gold' }

describe('a change of name', () => {
  const fields = {
    name,
    town: field.text(),
    ...unseen,
    home: field.group(unseen),
    rooms: field.rows({ id: field.primaryKey(), size: field.integer(), ...unseen }),
  }
  const stored = () => ({
    name: 'A',
    town: 'Ayr',
    ...secrets,
    home: { ...secrets, more: 1 },
    rooms: [{ id: 1, size: 2, ...secrets, more: 1 }],
  })

  test("leaves all that could not be seen, and a colleague's change", async () => {
    const form = writer(fields, stored())
    const page = await form.open()
    form.record.town = 'Oban'
    expect((await page.submit({ name: 'B' })).status).toBe(303)
    expect(form.record).toStrictEqual({ ...stored(), name: 'B', town: 'Oban' })
  })

  test('does so in onCancel, where what is not valid stays too', async () => {
    const buttons = [{ label: 'Save' }, { label: 'Draft', value: 'draft', validate: false }]
    const form = writer(fields, stored(), { form: { buttons } })
    const { body } = (await form.open()).fill({ name: '', town: 'Oban', 'rooms.k1.size': 'x' })
    body.append('_button', 'draft')
    expect((await form.open('/', { method: 'POST', body })).status).toBe(303)
    expect(form.record).toStrictEqual({ ...stored(), town: 'Oban' })
  })

  test('does so through validate', async () => {
    const form = defineForm('f', { name, ...unseen })
    const { data } = await validate(form, { name: 'B', plan: '_stored' }, { initial: stored() })
    expect(data).toStrictEqual({ name: 'B' })
  })

  test('leaves what the layout leaves out', async () => {
    const page = (form, c) =>
      c.html(
        <Form form={form}>
          <Field form={form} name="name" />
        </Form>,
      )
    const rest = { paid: true, age: 'unknown', tags: ['a'] }
    const left = { paid: field.checkbox(), age: field.integer(), tags: field.rows(field.text()) }
    const form = writer({ name, ...left, unloaded: field.text() }, { name: 'A', ...rest }, { page })
    await (await form.open()).submit({ name: 'B' })
    expect(form.record).toStrictEqual({ name: 'B', ...rest })
  })
})

test('what was left alone has its field’s type, and a NULL can be read but is not written', async () => {
  const fields = { price: field.money(), paid: field.checkbox(), tags: field.commaText() }
  const form = editor(fields, { price: 1.5, paid: 1, tags: null })
  await form.change()
  const [{ data }] = form.saves
  expect({ ...data }).toStrictEqual({ price: '1.50', paid: true })
  expect(data.tags).toEqual([])
})

test('a value that `initial` takes from the URL is read like any other input', async () => {
  const fields = {
    body: htmlArea(),
    handle: field.text({ schema: v.pipe(v.string(), v.toLowerCase()) }),
    roles: field.checkboxes({ options: ['guest', { value: 'root', label: 'R', disabled: true }] }),
  }
  const initial = (c) => ({
    body: `Re: ${c.req.query('quote')}`,
    handle: c.req.query('handle'),
    roles: c.req.queries('role'),
  })
  const form = editor(fields, {}, { initial })
  const query = 'quote=<img src=x onerror=go()>Hi&handle=Bob&role=admin&role=root&role=guest'
  await form.save(form.open(`/?${query}`))
  expect(form.saves[0].data).toEqual({ body: 'Re: Hi', handle: 'bob', roles: ['guest'] })
})

describe("a list's schema that strips the key", () => {
  const row = (id, name) => ({ id, name, cost: id })
  const listWith = (schema) =>
    writer(
      { items: field.rows({ id: field.primaryKey(), name }, { schema }) },
      { items: [row(1, 'a'), row(2, 'b')] },
    )
  const named = v.array(v.object({ name: v.string() }))

  test.each([
    ['alone', named, [row(1, 'z'), row(2, 'b')]],
    ['of zod', z.array(z.object({ name: z.string().toUpperCase() })), [row(1, 'Z'), row(2, 'b')]],
    [
      'and sorts',
      v.pipe(
        named,
        v.sortItems((a, b) => a.name.localeCompare(b.name)),
      ),
      [row(2, 'b'), row(1, 'z')],
    ],
  ])('%s leaves each row its key and its other columns', async (_, schema, items) => {
    const form = listWith(schema)
    await (await form.open()).submit({ 'items.k1.name': 'z' })
    expect(form.record.items).toEqual(items)
  })

  test('is refused if nothing is left to tell the rows by', async () => {
    const form = listWith(
      v.pipe(
        named,
        v.transform((rows) => [{ name: `${rows.length}` }]),
      ),
    )
    await expect((await form.open()).submit()).rejects.toThrow('Add "id" to it')
  })
})

test.each([
  ['a schema', { schema: z.array(z.any()).min(1) }],
  ['a check', { check: (list) => (list.length === 0 ? 'Add one' : undefined) }],
])('an empty list is refused by %s that wants an entry', async (_, options) => {
  const form = defineForm('f', {
    rows: field.rows(field.text(), options),
    ticks: field.checkboxes({ options: ['a'], ...options }),
    words: field.commaText(options),
  })
  expect(Object.keys((await validate(form, {})).errors)).toEqual(['rows', 'ticks', 'words'])
})

test('a record that was deleted is not saved, and its page keeps the text', async () => {
  let record = { name: 'A' }
  const form = editor({ name }, {}, { initial: () => record })
  const page = await form.open()
  record = undefined
  const refused = await (await page.submit({ name: 'B' })).submit()
  expect(refused.errors).toEqual([expect.stringMatching(/^This was deleted/)])
  expect(refused.values('name')).toEqual(['B'])
  expect(form.saves).toEqual([])
})

test('a hidden input that has moved is a conflict, even if it is read-only', async () => {
  for (const readOnly of [false, true]) {
    const form = writer({ name, version: field.hidden({ readOnly }) }, { name: 'A', version: '1' })
    const page = await form.open()
    form.record.version = '2'
    const conflict = await page.submit({ name: 'B' })
    expect(conflict.errors[0]).toMatch(/^Someone else changed/)
    expect((await conflict.submit()).status).toBe(303)
    expect(form.record).toEqual({ name: 'B', version: '2' })
  }
})

describe('of two forms on a page', () => {
  const profile = defineForm('profile', { name, town: field.text() })
  const invite = defineForm('invite', { email: field.email({ required: true }) })
  const site = (record, loading = {}) => {
    const page = async (_, c) => c.html(<Form form={await loadForm(profile, c, loading)} />)
    const onSubmit = (data) => void Object.assign(record, data)
    return new Hono()
      .route('/', formRoutes(profile, { page, initial: () => ({ ...record }), onSubmit }))
      .route('/', formRoutes(invite, { page }))
  }
  const afterMistake = (app) =>
    open(app, '/', { method: 'POST', body: new URLSearchParams('_form=invite') })

  test('one is drawn from its own `initial` after a mistake in the other', async () => {
    const page = await afterMistake(site({ name: 'A', town: 'Ayr' }))
    expect(page.values('town')).toEqual(['Ayr'])
  })

  test('one that was drawn blank erases nothing', async () => {
    const record = { name: 'A', town: 'Ayr' }
    const page = await afterMistake(site(record, { initial: undefined }))
    expect(page.values('town')).toEqual([''])
    const conflict = await page.submit({ name: 'B' })
    expect(conflict.errors).toContain('They changed Name to “A”')
    await conflict.submit()
    expect(record).toEqual({ name: 'B', town: 'Ayr' })
  })
})

describe('a release that changes the form under an open page', () => {
  const firm = field.checkbox()
  const forFirms = { dependsOn: { firm }, when: ({ firm }) => firm }
  const details = (guard) => ({
    vat: field.text(guard),
    paid: field.checkbox(guard),
    lines: field.rows({ id: field.primaryKey(), qty: field.integer() }, guard),
    home: field.group({ post: field.checkbox() }, guard),
  })
  const stored = () => ({
    name: 'A',
    firm: false,
    vat: 'X',
    paid: true,
    lines: [{ id: 1, qty: 2 }],
    home: { post: true },
  })
  const across = async (before, after) => {
    const record = stored()
    const page = await editor({ name, firm, ...before }, record).open()
    page.app = writer({ name, firm, ...after }, record).app
    return { page, record }
  }

  test.each([
    ['drops a `when`', details(forFirms), details()],
    ['drops one without parents', details({ when: never }), details()],
    ['drops a conditional section', { more: field.section(details(), forFirms) }, details()],
    ['adds fields', {}, details()],
    ['adds a `when`', details(), details(forFirms)],
    ['takes fields away', details(), {}],
  ])('and %s keeps what is stored', async (_, before, after) => {
    const { page, record } = await across(before, after)
    expect((await page.submit({ name: 'B' })).errors).toEqual([])
    expect(record).toEqual({ ...stored(), name: 'B' })
  })

  test.each([
    ['renames', { tax: field.text({ storeAs: 'vat' }) }],
    ['hides', { vat: field.text(forFirms) }],
    ['locks', { vat: field.text({ readOnly: true }) }],
  ])('and %s a field gives back what was typed in it', async (_, after) => {
    const { page, record } = await across({ vat: field.text() }, after)
    const told = await page.submit({ name: 'B', vat: 'Y' })
    expect(told.errors[1]).toMatch(/^“Y” cannot be saved/)
    expect(record).toEqual(stored())
    await told.submit()
    expect(record).toEqual({ ...stored(), name: 'B' })
  })
})

test('an edit page that is too large to send back is refused when it is drawn', async () => {
  const row = Object.fromEntries([...'abcdefghij'].map((key) => [key, field.text()]))
  const record = { rows: Array.from({ length: 1000 }, (_, a) => ({ a: `${a}` })) }
  const fields = { rows: field.rows(row) }
  await expect(editor(fields, record).open()).rejects.toThrow(/11\d\d\d entries \(limits\.entries/)
  const form = editor(fields, record, { limits: { entries: 11_010 } })
  expect((await form.change({ 'rows.999.b': 'x' })).rows[999]).toEqual({ a: '999', b: 'x' })
  const long = editor({ body: field.textarea() }, { body: 'é'.repeat(200_000) })
  await expect(long.open()).rejects.toThrow('limits.bytes')
})

test('a value that `initial` makes up on each call is saved as it was shown or typed', async () => {
  const fields = {
    code: field.text(),
    at: field.dateTime({ timeZone: 'UTC' }),
    nonce: field.hidden(),
  }
  const initial = () => ({ code: crypto.randomUUID(), at: new Date(), nonce: crypto.randomUUID() })
  const form = editor(fields, {}, { initial })
  const page = await form.open()
  await form.save(page, { at: '2020-01-01T10:00' })
  const [[code], [nonce]] = [page.values('code'), page.values('nonce')]
  expect(form.saves[0].data).toEqual({ code, at: '2020-01-01T10:00+00:00', nonce })
})

test('controls that are written wholly by hand are compared with the record', async () => {
  const page = (form, c) =>
    c.html(
      <Form form={form}>
        <input name="name" value={form.field('name').text} />
        <input name="town" value={form.field('town').text} />
      </Form>,
    )
  const form = editor({ name, town: field.text() }, { name: 'A', town: 'Ayr' }, { page })
  expect(await form.change({ name: 'B', town: '' })).toEqual({ name: 'B', town: null })
})

test('what a program makes of a stored NULL is written', async () => {
  const fields = { name, paid: field.checkbox(), tags: field.checkboxes({ options: ['new'] }) }
  const record = { name: 'A', paid: null, tags: null }
  const onSubmit = (data, c) => {
    data.paid = true
    data.tags.push('new')
    Object.assign(record, data)
    return c.redirect('/saved', 303)
  }
  await (await editor(fields, record, { onSubmit }).open()).submit({ name: 'B' })
  expect(record).toEqual({ name: 'B', paid: true, tags: ['new'] })
})

test('a draft leaves alone what follows a field that is invalid', async () => {
  const count = field.integer()
  const ifAny = { dependsOn: { count }, when: ({ count }) => count > 0 }
  const total = field.computed({ dependsOn: { count }, value: ({ count }) => count * 5 })
  const fields = { name, count, note: field.text(ifAny), pets: field.rows(name, ifAny), total }
  const stored = { count: 1, note: 'n', pets: ['Cat'], total: 5 }
  const buttons = [{ label: 'Save' }, { label: 'Draft', value: 'draft', validate: false }]
  const form = writer(fields, { name: 'A', ...stored }, { form: { buttons } })
  const { body } = (await form.open()).fill({ name: 'B', count: '1x' })
  body.append('_button', 'draft')
  await form.open('/', { method: 'POST', body })
  expect(form.record).toEqual({ name: 'B', ...stored })
})

test('a total stays as stored while its choice is no longer on offer', async () => {
  const plan = field.select({ options: ['Free'] })
  const total = field.computed({ dependsOn: { plan }, value: () => 0 })
  const form = writer({ name, plan, total }, { name: 'A', plan: 'Gold', total: 15 })
  await (await form.open()).submit({ name: 'B' })
  expect(form.record).toEqual({ name: 'B', plan: 'Gold', total: 15 })
})

test('a group that another editor has emptied stays empty, or is a conflict', async () => {
  const home = field.group({ street: field.text(), town: field.text() }, { optional: true })
  const form = writer({ name, home }, { name: 'A', home: { street: 'High', town: 'Ely' } })
  const [first, second] = [await form.open(), await form.open()]
  form.record.home = null
  await first.submit({ name: 'B' })
  expect((await second.submit({ 'home.street': 'Low' })).errors).toContain(
    'They cleared Home: Town',
  )
  expect(form.record).toEqual({ name: 'B', home: null })
})
