import { describe, expect, test, vi } from 'vitest'
import { defineForm, field, invalid, validate } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount, optionsOf, tagOf } from '../../test/mount.ts'

const list = (options, initial) =>
  mount(
    defineForm('f', {
      items: field.rows(
        {
          id: field.primaryKey(),
          name: field.text({ required: true }),
          qty: field.text({ default: '1' }),
          gift: field.checkbox(),
        },
        options,
      ),
    }),
    { initial: () => initial },
  )
const keysIn = (html) => [...html.matchAll(/name="items\.(\w+)\._row"/g)].map((match) => match[1])
const THREE = 'items.a.name=A&items.b.name=&items.b.qty=2&items.c.name=C'

test('rows come in the order sent, whatever their keys', async () => {
  const { data } = await list().post(
    'items.9.name=first&items.999999999999999999999.name=second&items.1.name=third',
  )
  expect(data.items.map(({ name }) => name)).toEqual(['first', 'second', 'third'])
})

test('a spare row is dropped, blank or with only its defaults', async () => {
  const { data } = await list().post(
    'items.a.name=A&items.b._row=&items.b.name=&items.c.name=&items.c.qty=1',
  )
  expect(data.items).toHaveLength(1)
})

test('a row that was begun is not dropped', async () => {
  expect((await list().post('items.a.gift=on')).errors).toEqual(['Fill in Name'])
  expect((await list().post(THREE)).html).toContain('Row 2: Fill in Name')
})

test('counts are enforced, and the first render has the minimum', async () => {
  expect(keysIn((await list({ min: 2 }).get()).html)).toEqual(['0', '1'])
  expect((await list({ min: 2 }).post('items.a.name=A')).errors).toEqual([
    'Items must have at least 2 entries',
  ])
  expect((await list({ max: 1 }).post('items.a.name=A&items.b.name=B')).errors).toEqual([
    'Items must have at most 1 entry',
  ])
})

test('more than 1,000 rows is refused', async () => {
  const body = (count) => Array.from({ length: count }, (_, i) => [`items.${i}.name`, 'x'])
  expect((await list().post(body(1000))).data.items).toHaveLength(1000)
  expect(await list().post(body(1001))).toMatchObject({
    status: 413,
    html: expect.stringContaining('1000 rows'),
  })
  const form = defineForm('f', { items: field.rows({ name: field.text() }) })
  expect((await validate(form, new URLSearchParams(body(1001)))).errors.items[0].code).toBe(
    'maxItems',
  )
})

test('a malformed key is an error, not a silently lost row', async () => {
  expect((await list().post([['items.a"b.name', 'x']])).status).toBe(422)
})

describe('row buttons with scripts off', () => {
  const press = async (action, options) => {
    const client = list(options)
    const { status, errors, html } = await client.post(`${THREE}&_action=${action}`)
    expect([status, errors, client.submits]).toEqual([200, [], []])
    return { keys: keysIn(html), html }
  }

  test('remove and move keep what the others hold', async () => {
    const { keys, html } = await press('remove:items.b')
    expect(keys).toEqual(['a', 'c'])
    expect(tagOf(html, 'items.c.name')).toContain('value="C"')
    expect((await press('up:items.c')).keys).toEqual(['a', 'c', 'b'])
    expect((await press('down:items.a')).keys).toEqual(['b', 'a', 'c'])
  })

  test('add gives a row with its defaults', async () => {
    const { keys, html } = await press('add:items')
    expect(keys).toHaveLength(4)
    expect(tagOf(html, `items.${keys[3]}.qty`)).toContain('value="1"')
  })

  test.each([
    ['up:items.a'],
    ['down:items.c'],
    ['add:items', { max: 3 }],
    ['remove:items.a', { min: 3 }],
    ['remove:items.z'],
  ])('%s that cannot act does nothing', async (action, options) =>
    expect((await press(action, options)).keys).toEqual(['a', 'b', 'c']),
  )
})

describe('primary keys', () => {
  const stored = {
    items: [
      { id: 7, name: 'A' },
      { id: 8, name: 'B' },
    ],
  }

  test('tie rows to stored records in any order', async () => {
    const client = list({}, stored)
    const { data } = await client.post(
      'items.x.id=8&items.x.name=B&items.y.id=&items.y.name=New&items.z.id=7&items.z.name=A',
    )
    expect(data.items.map(({ id }) => id)).toEqual([8, null, 7])
    expect(client.submits[0].submission.changed).toEqual(['items', 'items.y', 'items.y.name'])
  })

  test.each([
    'items.x.id=9&items.x.name=A',
    'items.x.id=7&items.x.name=A&items.y.id=7&items.y.name=B',
  ])('refuse a foreign or repeated key: %s', async (body) => {
    const { status, html } = await list({}, stored).post(body)
    expect(status).toBe(422)
    expect(html).toContain('belongs elsewhere')
  })
})

describe('chains in rows', () => {
  const shop = field.select({ options: ['north', 'south'] })
  const category = field.select({ options: ['tea', 'jam'] })
  const options = vi.fn(({ shop, category }) => [`${shop}-${category}`])
  const product = field.select({ dependsOn: { shop, category }, options })
  const stock = field.select({ dependsOn: { shop }, options: ({ shop }) => [shop] })
  const client = mount(defineForm('f', { shop, items: field.rows({ category, product, stock }) }))

  test('rows with the same parents share one loader call', async () => {
    options.mockClear()
    await client.post('shop=north&items.a.category=tea&items.b.category=jam&items.c.category=tea')
    expect(options.mock.calls.map(([{ category }]) => category)).toEqual(['tea', 'jam'])
  })

  test('a fragment finds parents in its own row, then outside', async () => {
    const { html } = await client.get(
      '?_options=items.b.product&shop=south&items.a.category=tea&items.b.category=jam',
    )
    expect(optionsOf(html)).toEqual(['*', 'south-jam'])
  })

  test('an added row has the options of its outer parents', async () => {
    const { html } = await client.get('?_row=items&shop=south')
    expect(optionsOf(html, `items.${keysIn(html)[0]}.stock`)).toEqual(['*', 'south'])
  })
})

test('rows nest, and hold single values', async () => {
  const form = defineForm('f', { days: field.rows({ meals: field.rows(field.text()) }) })
  const { data } = await validate(
    form,
    new URLSearchParams('days.a.meals.x=egg&days.a.meals.y=&days.b.meals.x='),
  )
  expect(data).toEqual({ days: [{ meals: ['egg'] }] })
})

test('invalid() counts rows as the data does', async () => {
  const form = defineForm('f', { items: field.rows({ name: field.text() }) })
  for (const errors of [{ 'items.1.name': 'No' }, { items: [undefined, { name: 'No' }] }]) {
    const { html } = await mount(form, { onSubmit: () => invalid(errors) }).post(
      'items.1.name=&items.a.name=A&items.b.name=B',
    )
    expect(tagOf(html, 'items.b.name')).toContain('aria-invalid="true"')
  }
})

describe('a row is not spare', () => {
  const rowsOf = async (item, body, initial) =>
    (
      await validate(defineForm('f', { r: field.rows(item) }), new URLSearchParams(body), {
        initial,
      })
    ).data?.r

  test('for saying No', async () => {
    expect(await rowsOf(field.yesNo(), 'r.0=false&r.1=true')).toEqual([false, true])
  })

  test('when it is stored and its box is unticked', async () => {
    const initial = { r: [{ name: 'a', on: true }] }
    expect(
      await rowsOf({ name: field.display(), on: field.checkbox() }, 'r.0._row=', initial),
    ).toEqual([{ name: 'a', on: false }])
    expect(await rowsOf({ on: field.checkbox() }, 'r.0._row=', initial)).toEqual([
      { name: 'a', on: false },
    ])
  })

  test('unless it was wiped, or holds only a default that is worked out', async () => {
    expect(await rowsOf(field.text(), 'r.0=', { r: ['stored'] })).toEqual([])
    const row = { on: field.text({ default: () => 'today' }), note: field.text({ required: true }) }
    expect(await rowsOf(row, 'r.0.on=today')).toEqual([])
  })
})

test('a parent that is not stored can be worked out from its row', async () => {
  const category = field.select({
    options: ['t', 'j'],
    storeAs: false,
    initialFrom: async ({ product }) => product[0],
  })
  const product = field.select({
    dependsOn: { category },
    options: ({ category }) => [`${category}1`],
  })
  const form = defineForm('f', { items: field.rows({ category, product }, { spare: 1 }) })
  const client = mount(form, { initial: () => ({ items: [{ product: 'j1' }] }) })
  const { html } = await client.get()
  expect([0, 1].map((key) => optionsOf(html, `items.${key}.product`))).toEqual([['', 'j1*'], ['*']])
  await client.post('items.0.category=j&items.0.product=j1')
  expect(client.submits[0].submission.changed).toEqual([])
})

describe('blank rows that the minimum needs', () => {
  test.each([
    [{ min: 1 }, 'items.a.name=&items.a.qty=1', ['Row 1']],
    [{ required: true }, 'items.a.name=&items.b.name=', ['Row 1']],
    [{ min: 2 }, 'items.a.name=A&items.b.name=&items.c.name=', ['Row 2']],
  ])('have their own errors: %o %s', async (options, body, rows) => {
    const { errors, html } = await list(options).post(body)
    expect(errors).toEqual(['Fill in Name'])
    expect(html.match(/Row \d(?=: Fill in)/g)).toEqual(rows)
  })

  test('leave it to the list when none of their fields is required', async () => {
    const form = defineForm('f', { tags: field.rows(field.text(), { min: 1 }) })
    expect((await validate(form, { tags: [''] })).errors.tags[0].code).toBe('minItems')
  })
})

describe('a row removed with scripts off', () => {
  const gift = field.checkbox()
  const item = {
    id: field.primaryKey(),
    name: field.text(),
    gift,
    card: field.text({ dependsOn: { gift }, when: ({ gift }) => gift }),
    tags: field.rows(field.text()),
    pin: field.password(),
  }
  const edit = (options) =>
    editor(
      { items: field.rows(item, options) },
      { items: ['A', 'B', 'C'].map((name, id) => ({ id, name, tags: ['x'] })) },
    )

  test('comes back to its place as it was typed, after other changes too', async () => {
    const client = edit()
    let page = await client.open()
    page = await page.press('remove:items.k1', { 'items.k1.name': 'Typed', 'items.k1.pin': 'zq7' })
    expect(page.html).not.toContain('zq7')
    page = await (await page.press('remove:items.k2')).press('update')
    expect(page.rows('items')).toEqual(['k0'])
    page = await (await page.press('add:items.k2')).press('add:items.k1')
    const { items } = await client.save(page)
    expect(items.map(({ id, name, tags }) => `${id} ${name} ${tags}`)).toEqual([
      '0 A x',
      '1 Typed x',
      '2 C x',
    ])
  })

  test('is gone from a submit, and removing it twice takes no other', async () => {
    const client = edit()
    const page = await (await (await client.open()).press('remove:items.k1')).press(
      'remove:items.k1',
    )
    expect((await client.save(page)).items.map(({ id }) => id)).toEqual([0, 2])
  })

  test('comes back with a prefill that still follows its parent', async () => {
    const tea = field.select({ options: ['Green', 'Black'] })
    const note = field.text({ dependsOn: { tea }, prefill: ({ tea }) => `${tea} tea` })
    let page = await editor({ items: field.rows({ tea, note }) }, {}).open()
    page = await page.press('remove:items.0', { 'items.0.tea': 'Green' })
    page = await (await page.press('add:items.0')).press('update', { 'items.0.tea': 'Black' })
    expect(page.values('items.0.note')).toEqual(['Black tea'])
  })

  test('frees its place under max, and cannot come back into a full list', async () => {
    const page = await (await edit({ max: 3 }).open()).press('remove:items.k1')
    const full = await (await page.press('add:items')).press('add:items.k1')
    expect(full.rows('items')).toEqual(['k0', 'k2', expect.stringMatching(/^n/)])
  })
})

test('a section in a table is one column, and its fields are drawn once', async () => {
  const item = { size: field.section({ width: field.text(), depth: field.text() }) }
  const page = await editor({ items: field.rows(item, { layout: 'table' }) }, {}).open()
  expect(page.values('items.0.width')).toEqual([''])
  expect(page.html.match(/data-hf-cell=/g)).toHaveLength(2)
})

test('a table has no heading for a field that this person may not see', async () => {
  const item = { name: field.text(), margin: field.text({ when: () => false }) }
  const { html } = await mount(
    defineForm('f', { items: field.rows(item, { layout: 'table' }) }),
  ).get()
  expect(html).not.toContain('Margin')
  expect(html.match(/data-hf-cell=/g)).toHaveLength(2)
})

test.each([undefined, 'table'])(
  '100 rows of three fields weigh under 250 kB: %s',
  async (layout) => {
    const item = {
      name: field.text({ required: true }),
      qty: field.integer(),
      price: field.money(),
    }
    const items = Array.from({ length: 100 }, (_, i) => ({
      name: `Tea ${i}`,
      qty: 1,
      price: '2.50',
    }))
    const form = defineForm('order', { items: field.rows(item, { layout }) })
    const { html } = await mount(form, { initial: () => ({ items }) }).get()
    expect(html.length).toBeLessThan(250_000)
  },
)

test('a control in a row is described only by what is on the page', async () => {
  const items = field.rows({
    name: field.text({ maxLength: 5 }),
    photo: field.file(),
    price: field.money({ currency: 'EUR' }),
  })
  const { html } = await editor({ items }, {}).open()
  const ids = [...html.matchAll(/aria-describedby="(.*?)"/g)].flatMap(([, ids]) => ids.split(' '))
  expect(ids).toContain('f-items-0-name-_count')
  for (const id of ids) expect(html).toContain(` id="${id}"`)
})
