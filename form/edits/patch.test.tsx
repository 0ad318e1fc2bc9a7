import { getCookie } from 'hono/cookie'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { defineKind, Field, Form, field, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { withoutPageId } from '../../test/page.ts'

const title = field.text({ required: true })
const color = defineKind({ name: 'color', attrs: () => ({ type: 'color' }) })
const point = defineKind({
  name: 'point',
  read: (text) => ({ x: Number(text) }),
  write: ({ x }) => x.toFixed(1),
})
const never = () => false

describe('a change of title leaves alone', () => {
  test.each([
    ['white space', field.text(), 'Edinburgh '],
    ['empty text', field.text(), ''],
    ['null kept as empty text', field.text({ keepEmpty: true }), null],
    ['a line break in one line', field.text(), 'a\r\nb'],
    ['CRLF and a lone CR', field.textarea(), '\r\na\r\nb\rc'],
    ['a NUL and half a pair', field.textarea(), 'a\0b\ud800'],
    ['a line break in a hidden input', field.hidden(), 'a\nb'],
    ['what a filter would change', field.text({ filter: (text) => `${text}!` }), 'a\nb'],
    [
      'what a schema would change',
      field.text({ schema: v.pipe(v.string(), v.toUpperCase()) }),
      'a',
    ],
    ['a password', field.password(), 'hash'],
    ['a password kept empty', field.password({ keepEmpty: true }), 'hash'],
    ['a write-only text', field.text({ writeOnly: true }), 'key'],
    ['write-only choices', field.checkboxes({ writeOnly: true, options: ['a'] }), ['a']],
    ['a file', field.file(), 'photo.jpg'],
    ['a read-only value', field.integer({ readOnly: true }), 10],
    ['a disabled box', field.checkbox({ attrs: { disabled: true } }), true],
    ['a field for others', field.text({ when: never }), 'staff note'],
    ['rows for others', field.rows({ a: field.text() }, { when: never }), [{ a: 'x' }]],
    ['an unanswered box', field.checkbox(), null],
    ['a No in a text column', field.checkbox(), '0.0', false],
    ['a slider with no value', field.slider({ min: 5 }), null],
    ['a colour with no value', color(), null],
    ['a colour by name', color(), 'teal'],
    ['more digits than are shown', point(), { x: 1.25 }],
    ['a bare host', field.url(), 'Example.com'],
    ['a decimal as text', field.decimal(), '1.500', 1.5],
    ["a database's date", field.date(), '2021-01-01 00:00:00'],
    [
      'an instant',
      field.dateTime({ timeZone: 'Europe/Berlin' }),
      new Date('2024-07-01T10:00:00.5Z'),
      '2024-07-01T10:00:00.500Z',
    ],
    ['seconds with no menu', field.dateSelect({ menus: 'dateTime' }), '2024-07-01 10:00:09'],
    ['a duration', field.duration(), '01:30:00'],
    ['an item with a comma', field.commaText(), ['a,b']],
    ['choices in another order', field.checkboxes({ options: ['a', 'b'] }), ['b', 'a', 'a']],
    ['no choices', field.multiSelect({ options: ['a'] }), null],
    ['no rows', field.rows({ a: field.text() }), null],
    ['a blank row', field.rows(field.text()), ['a', '', null, 'a']],
    ['no group', field.group({ a: field.text(), b: field.checkbox() }), null],
  ])('%s', async (_, it, stored, inData = stored) => {
    const form = editor({ title, it }, { title: 'A', it: stored })
    expect(await form.change()).toEqual({})
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
    expect(form.saves.at(-1).changed).toEqual(['title'])

    // An app that writes all of `data` leaves it too, though perhaps in the field's own type.
    const written = { it: stored, ...form.saves.at(-1).data }
    expect(written).toEqual({ title: 'B', it: inData })

    const failed = await (await form.open()).submit({ title: '' })
    const updated = await failed.press('update', { title: 'C' })
    expect(await form.save(updated)).toEqual({ title: 'C' })
  })
})

test('data has what was left alone as it is stored, and lacks what could not be seen', async () => {
  const form = editor(
    { title, city: field.text(), note: field.text({ when: never }) },
    { title: 'A', city: 'Ayr ', note: 'x' },
  )
  await form.change({ title: 'B' })
  expect(form.saves[0].data).toStrictEqual({ title: 'B', city: 'Ayr ' })
})

test('another spelling of the same value is no change', async () => {
  const form = editor({ price: field.money(), city: field.text() }, { price: 1.5, city: 'Ayr' })
  expect(await form.change({ price: '01.5', city: ' Ayr' })).toEqual({})
})

test('what is changed, cleared, typed or hidden from the page is in the patch', async () => {
  const fields = {
    name: field.text({ storeAs: 'full_name' }),
    done: field.checkbox(),
    password: field.password(),
    again: field.password({ storeAs: false }),
    at: point(),
    body: field.textarea(),
  }
  const form = editor(fields, { full_name: 'A', done: true, at: { x: 1.2 }, body: 'a\nb' })
  expect(
    await form.change({ name: '', done: false, password: 'p', again: 'p', at: '1.21', body: 'ab' }),
  ).toEqual({ full_name: null, done: false, password: 'p', at: { x: 1.21 }, body: 'ab' })
})

test('a default that stood in for nothing is saved, and so is clearing one', async () => {
  const fields = {
    title,
    seats: field.integer({ default: 2 }),
    news: field.checkbox({ default: true }),
    source: field.display({ default: 'web' }),
    state: field.text({ default: 'open', forceDefault: true }),
    tags: field.rows(field.text(), { default: ['new'] }),
  }
  const expected = { seats: 2, news: false, source: 'web', state: 'open', tags: ['new'] }
  const form = editor(fields, { title: 'A', state: 'shut' })
  expect(await form.change({ news: false })).toEqual(expected)
  expect(await form.change()).toEqual({})
  const blank = editor(fields, {}, { initial: undefined })
  expect(await blank.change({ title: 'A', news: false })).toEqual({ title: 'A', ...expected })
})

describe('a conditional field', () => {
  const kind = field.radio({ options: ['firm', 'person', 'club'] })
  const vat = field.text({ dependsOn: { kind }, when: ({ kind }) => kind === 'firm' })

  test('is cleared when a changed answer hides it', async () => {
    const form = editor({ kind, vat }, { kind: 'firm', vat: 'X1' })
    expect(await form.change({ kind: 'person' })).toEqual({ kind: 'person', vat: null })
  })

  test('stays while it was never shown', async () => {
    const form = editor({ kind, vat }, { kind: 'person', vat: 'X1 ' })
    expect(await form.change({ kind: 'club' })).toEqual({ kind: 'club' })
    expect(await form.saveOnceShown(form.open(), { kind: 'firm' })).toEqual({ kind: 'firm' })
  })

  test('is compared with what it showed once it is revealed', async () => {
    const form = editor({ kind, vat }, { kind: 'person', vat: 'X1 ' })
    const page = await (await form.open()).press('update', { kind: 'firm' })
    expect(await form.save(page)).toEqual({ kind: 'firm' })
    form.record.kind = 'person'
    expect(await form.save(page, { vat: '' })).toEqual({ kind: 'firm', vat: null })
  })

  test('stays when it is hidden from this user whatever the answer', async () => {
    const note = field.text({ dependsOn: { kind }, when: (_, c) => c.get('isStaff') })
    const form = editor({ kind, note }, { kind: 'firm', note: 'x' })
    expect(await form.change({ kind: 'club' })).toEqual({ kind: 'club' })
  })
})

describe('a list', () => {
  const options = ['news', 'tech']

  test('of choices changes by what was ticked and unticked', async () => {
    const form = editor({ tags: field.checkboxes({ options }) }, { tags: ['pinned', 'news'] })
    expect(await form.change({ tags: ['news', 'tech'] })).toEqual({
      tags: ['pinned', 'news', 'tech'],
    })
    expect(await form.change({ tags: [] })).toEqual({ tags: ['pinned'] })
  })

  test('in one string, or converted by a schema, keeps what was not on offer', async () => {
    const json = field.checkboxes({
      options,
      schema: v.pipe(v.array(v.string()), v.transform(JSON.stringify)),
      fromStored: JSON.parse,
    })
    const form = editor(
      { line: field.commaSelect({ options }), json },
      { line: 'old,news', json: '["old", "news"]' },
    )
    expect(await form.change()).toEqual({})
    expect(await form.change({ line: ['tech'], json: ['tech'] })).toEqual({
      line: 'old,tech',
      json: '["old","tech"]',
    })
  })

  test('of rows has what was left alone as it is stored', async () => {
    const items = field.rows({
      id: field.primaryKey(),
      name: field.text(),
      qty: field.integer(),
      cost: field.integer({ when: never }),
    })
    const row = (id) => ({ id, name: `n${id} `, qty: 1, cost: 5, extra: true })
    const form = editor({ items }, { items: [row(1), row(2), row(3)] })
    let page = await (await form.open()).press('remove:items.k1', { 'items.k2.qty': 9 })
    page = await (await page.press('up:items.k3')).addRow('items', { name: 'new' })
    expect(await form.save(page)).toEqual({
      items: [row(3), { ...row(2), qty: 9 }, { id: null, name: 'new', qty: null, cost: null }],
    })
  })

  test('of plain values keeps repeats and entries that show nothing', async () => {
    const form = editor({ dice: field.rows(field.integer()) }, { dice: [4, null, 4, 3] })
    expect(await form.change({ 'dice.3': 4, 'dice.0': '' })).toEqual({ dice: [null, 4, 4] })
  })

  test('gives a row that lacks its key the defaults, whatever its name', async () => {
    const items = field.rows({
      id: field.primaryKey(),
      name: field.text(),
      price: field.integer({ readOnly: true, default: 100 }),
    })
    const form = editor({ items }, { items: [{ id: 1, name: 'a', price: 1 }] })
    await form.open('/', { method: 'POST', body: new URLSearchParams('items.k1.name=b') })
    expect(form.saves[0].data.items).toEqual([{ id: null, name: 'b', price: 100 }])
  })
})

test('a changed group has its other parts as they are stored', async () => {
  const prefs = field.group({ city: field.text(), size: field.integer(), key: field.password() })
  const form = editor({ prefs }, { prefs: { city: 'Ayr ', size: 1, key: 'k', more: [1] } })
  expect(await form.change({ 'prefs.size': 2 })).toEqual({
    prefs: { city: 'Ayr ', size: 2, key: 'k', more: [1] },
  })
})

test('a post without digests is compared with initial', async () => {
  const fields = { title, city: field.text(), note: field.text(), tags: field.rows(field.text()) }
  const form = editor(fields, { title: 'A', city: 'Ayr ', note: 'x', tags: ['a', 'b'] })
  const body = new URLSearchParams('title=B&city=Ayr&tags.x=a&tags.y=b')
  await form.open('/', { method: 'POST', body })
  expect(form.saves[0].patch).toEqual({ title: 'B', note: null })
})

describe("an author's layout", () => {
  const fields = { title, pin: field.text(), top: field.checkbox(), done: field.checkbox() }
  const page = (form, c) =>
    c.html(
      <Form form={form}>
        <Field form={form} name="title" />
        <input {...form.field('done').attrs} />
      </Form>,
    )

  test('changes only the fields that it draws', async () => {
    const form = editor(fields, { title: 'A', pin: '1234', top: true, done: true }, { page })
    expect(await form.change({ title: 'B', done: false })).toEqual({ title: 'B', done: false })
  })

  test('carries no digest of the others', async () => {
    const html = async (pin) =>
      withoutPageId((await editor(fields, { title: 'A', pin }, { page }).open()).html)
    expect(await html('1234')).toBe(await html('5678'))
  })
})

test('a page has no digest of what it does not show', async () => {
  const fields = {
    password: field.password(),
    key: field.text({ writeOnly: true }),
    note: field.text({ when: never }),
    card: field.display({ format: () => '****' }),
    tags: field.checkboxes({ options: ['a'] }),
    rows: field.rows({ name: field.text(), cost: field.text({ when: never }) }),
  }
  const html = async (secret) => {
    const record = { password: secret, key: secret, note: secret, card: secret }
    const lists = { tags: ['a', secret], rows: [{ name: 'n', cost: secret }] }
    return withoutPageId((await editor(fields, { ...record, ...lists }).open()).html)
  }
  expect(await html('one')).toBe(await html('two'))
})

test('a wizard carries the digests through its steps', async () => {
  const fields = { title, city: field.text(), done: field.checkbox(), note: field.text() }
  const steps = [
    { title: 'One', fields: ['title'] },
    { title: 'Two', fields: ['city', 'done', 'note'] },
  ]
  const record = { title: 'A', city: 'a\nb ', done: true, note: 'x' }
  const form = editor(fields, record, { routes: wizardRoutes, steps })
  const second = await (await form.open()).submit({ title: 'B' })
  record.note = 'theirs'
  expect(await form.save(second.submit({ done: false }))).toEqual({ title: 'B', done: false })
})

describe('a page drawn in English and posted in German', () => {
  const locale = (c) => getCookie(c, 'locale') ?? 'en'
  const german = { Cookie: 'locale=de' }
  const fields = { title, rate: field.decimal(), more: field.rows(field.decimal({ default: 2.5 })) }

  test('is read in English, also after a redraw', async () => {
    const form = editor(fields, { title: 'A', rate: 1.125, more: [1] }, { locale })
    const failed = await (await form.open()).submit({ title: '', rate: '2.125' }, german)
    expect(failed.html).toContain('lang="de"')
    await failed.submit({ title: 'A' }, german)
    expect(form.saves[0].patch).toEqual({ rate: 2.125 })
  })

  test('gets its fragments in English', async () => {
    const form = editor(fields, {}, { locale })
    expect((await form.open()).html).toMatch(/_row=more"[^>]*hx-include="#f-_locale"/)
    const row = await form.open('/?_form=f&_row=more&_locale=en', { headers: german })
    expect(row.html).toContain('value="2.5"')
  })
})

test.each(['not a list', '{"a":1}', 7])(
  'rows open on %j, which stays until one is added',
  async (tags) => {
    const form = editor({ title: field.text(), tags: field.rows(field.text()) }, { tags })
    expect(await form.change({ title: 'U' })).toEqual({ title: 'U' })
    expect(await form.save((await form.open()).addRow('tags', 'new'))).toEqual({ tags: ['new'] })
  },
)

test.each(['infinity', '2020-00-00'])('date menus open on %s, which stays', async (due) => {
  const form = editor({ title: field.text(), due: field.dateSelect() }, { due })
  expect(await form.change({ title: 'U' })).toEqual({ title: 'U' })
})
