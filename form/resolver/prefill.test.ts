import { describe, expect, test } from 'vitest'
import { defineForm, eachField, field, validate, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const track = field.select({ options: [1, 2, 3] })
const price = field.money({ dependsOn: { track }, prefill: async ({ track }) => `${track}.50` })
const choose = async (page, track) => (await page).press('update', { track })

describe('with scripts off', () => {
  test('Update fills the field again each time its parent changes', async () => {
    let page = await choose(editor({ track, price }, {}).open(), 1)
    expect(page.values('price')).toEqual(['1.50'])
    page = await choose(page, 2)
    expect(page.values('price')).toEqual(['2.50'])
    expect((await choose(page, '')).values('price')).toEqual([''])
  })

  test('what was typed is never overwritten, until it is cleared', async () => {
    const page = await choose(editor({ track, price }, {}).open(), 1)
    const typed = await choose(choose(page.fill({ price: '9' }), 2), 3)
    expect(typed.values('price')).toEqual(['9'])
    const cleared = await typed.press('update', { price: '' })
    expect(cleared.values('price')).toEqual([''])
    expect((await choose(cleared, 1)).values('price')).toEqual(['1.50'])
  })

  test('a submit never stores the value for an earlier parent', async () => {
    const form = editor({ track, price }, {})
    expect(await form.saveOnceShown(choose(form.open(), 1), { track: 2 })).toEqual({
      track: 2,
      price: '2.50',
    })
  })
})

test('a stored value stays until its parent changes, and comes back with that parent', async () => {
  const form = editor({ track, price }, { track: 1, price: '0.79' })
  expect(await form.change()).toEqual({})
  const other = await choose(form.open(), 2)
  expect(other.values('price')).toEqual(['2.50'])
  expect(await form.saveOnceShown(other, { track: 1 })).toEqual({})
  expect(await form.saveOnceShown(form.open(), { track: 3 })).toEqual({ track: 3, price: '3.50' })
})

test('a parent that starts filled in fills its child at once', async () => {
  expect((await editor({ track, price }, { track: 2 }).open()).values('price')).toEqual(['2.50'])
})

test('a post without the digests has only its blanks filled', async () => {
  const form = defineForm('f', { track, price })
  expect((await validate(form, { track: 1 })).data.price).toBe('1.50')
  expect((await validate(form, { track: 1, price: '7' })).data.price).toBe('7.00')
})

test('each row follows its own parent, and a row that was only filled is spare', async () => {
  const form = editor({ lines: field.rows({ track, price }) }, {})
  const page = await (await form.open()).fill({ 'lines.0.track': 1 }).addRow('lines', { track: 2 })
  expect((await form.saveOnceShown(page)).lines.map(({ price }) => price)).toEqual(['1.50', '2.50'])

  const item = field.text({ required: true })
  const shared = editor({ track, lines: field.rows({ item, price }) }, {})
  await shared.save(choose(shared.open(), 1))
  expect(shared.saves[0].data.lines).toEqual([])
})

test('a prefill fills boxes, menus, groups and the next prefill', async () => {
  const dependsOn = { track }
  const fields = {
    track,
    price,
    tax: field.money({ dependsOn: { price }, prefill: ({ price }) => price }),
    gift: field.checkbox({ dependsOn, prefill: () => true }),
    size: field.select({ options: ['S1', 'S2'], dependsOn, prefill: ({ track }) => `S${track}` }),
    day: field.dateSelect({ dependsOn, prefill: ({ track }) => `2001-0${track}-01` }),
    home: field.group(
      { town: field.text() },
      { dependsOn, prefill: ({ track }) => ({ town: `T${track}` }) },
    ),
  }
  const form = editor(fields, {})
  await form.saveOnceShown(choose(form.open(), 1), { track: 2, gift: false })
  expect(form.saves[0].data).toEqual({
    track: 2,
    price: '2.50',
    tax: '2.50',
    gift: false,
    size: 'S2',
    day: '2001-02-01',
    home: { town: 'T2' },
  })
})

test('a wizard fills a later step, and remembers what was typed there', async () => {
  const steps = [
    { title: 'One', fields: ['track'] },
    { title: 'Two', fields: ['price'] },
  ]
  const form = editor({ track, price }, {}, { routes: wizardRoutes, steps })
  const again = async (page, track) => (await page.press('step:0')).submit({ track })
  const second = await again(await (await form.open()).submit({ track: 1 }), 2)
  expect(second.values('price')).toEqual(['2.50'])
  expect((await again(second.fill({ price: '9' }), 3)).values('price')).toEqual(['9'])
})

describe.each([
  ['a line that loses its break', field.text, {}, (n) => `a\nb${n}`, 'ab2'],
  [
    'an address that loses its space',
    field.email,
    {},
    (n) => `a${n}@example.com `,
    'a2@example.com',
  ],
  ['an unlisted value', field.select, { options: ['a'], unlisted: true }, (n) => `u${n}`, 'u2'],
  ['a prompt with a value', field.select, { options: [1, 2], prompt: { value: '0' } }, Number, 2],
  ['a slider, which is never blank', field.slider, {}, (n) => n * 10, 20],
  ['a year far from this one', field.dateSelect, {}, (n) => `190${n}-01-31`, '1902-01-31'],
  ['a minute between steps', field.minute, { minuteStep: 15 }, Number, 2],
])('%s', (_name, kind, options, valueFor, expected) => {
  test('does not count as typed, and can be saved as it is shown', async () => {
    const value = kind({ ...options, dependsOn: { track }, prefill: (p) => valueFor(p.track) })
    const form = editor({ track, value }, {})
    const page = choose(choose(choose(form.open(), 1), ''), 2)
    expect(await form.save(page)).toEqual({ track: 2, value: expected })
  })
})

test('a colour that was picked without the script counts as typed', async () => {
  const shade = field.color({ dependsOn: { track }, prefill: () => '#000000' })
  const form = editor({ track, shade }, {})
  const saved = await form.save(choose(form.open(), 1), { track: 2, 'shade._picked': '#ff0000' })
  expect(saved.shade).toBe('#ff0000')
})

describe('in an edit', () => {
  test('a field that is revealed is filled, on Update and on a submit', async () => {
    const fee = field.integer({
      dependsOn: { track },
      when: ({ track }) => track === 2,
      prefill: () => 5,
    })
    const form = editor({ track, fee }, { track: 1, fee: null })
    expect((await choose(form.open(), 2)).values('fee')).toEqual(['5'])
    expect(await form.saveOnceShown(form.open(), { track: 2 })).toEqual({ track: 2, fee: 5 })
  })

  test('a post without the digests has a blank filled if it changes the parent', async () => {
    const form = defineForm('f', { track, price })
    const initial = { track: 1, price: '0.79' }
    expect((await validate(form, { track: 2 }, { initial })).data.price).toBe('2.50')
    expect((await validate(form, { track: 1 }, { initial })).data.price).toBeNull()
  })
})

test('a read-only field is refused a prefill, which would never fill it', () => {
  const fixed = field.money({ readOnly: true, dependsOn: { track }, prefill: () => '1' })
  expect(() => defineForm('f', { track, fixed })).toThrow('Use field.computed')
})

test('a read-only copy of a form shows what is stored', async () => {
  const locked = eachField({ track, price }, { readOnly: true })
  const page = await editor(locked, { track: 1, price: '0.79' }).open()
  expect(page.values('price')).toEqual(['0.79'])
})

test('a read-only part of a group is not filled, with or without Update', async () => {
  const user = field.select({ options: ['ann', 'bob'] })
  const home = field.group(
    { town: field.text(), zone: field.display({ default: 'none' }) },
    { dependsOn: { user }, prefill: ({ user }) => ({ town: `${user}ton`, zone: user }) },
  )
  const form = editor({ user, home }, {})
  await form.saveOnceShown(form.open(), { user: 'ann' })
  const other = editor({ user, home }, {})
  await other.save((await other.open()).press('update', { user: 'ann' }))
  expect(form.saves[0].data.home).toEqual({ town: 'annton', zone: 'none' })
  expect(other.saves[0].data).toEqual(form.saves[0].data)
})
