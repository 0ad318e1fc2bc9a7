import { describe, expect, test } from 'vitest'
import { field, optionOf } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { treeField } from '../../widgets/index.ts'

const title = field.text()
const options = [{ value: 1, label: 'Tea' }]
const source = { search: () => options, find: (keys) => (keys.includes('1') ? options : []) }
const post = (form, body) => form.open('/', { method: 'POST', body: new URLSearchParams(body) })

describe.each([
  ['select', (more) => field.select({ options, ...more })],
  ['radio', (more) => field.radio({ options: () => options, ...more })],
  ['chooser', (more) => field.chooser({ options: source, suggest: true, ...more })],
  ['tree', (more) => treeField({ nodes: options, ...more })],
])('a %s whose stored choice is no longer on offer', (_, make) => {
  test('says so, and keeps it out of the patch and the data', async () => {
    const form = editor({ title, it: make() }, { title: 'A', it: 2 })
    expect((await form.open()).html).toContain('Current choice (no longer available)')
    expect(await form.change({ title: 'B' })).toEqual({ title: 'B' })
    expect(form.saves[0].data).toEqual({ title: 'B' })
    expect((await post(form, 'it=2')).status).toBe(422)
  })

  test("keeps a stored record's, even if required", async () => {
    const form = editor({ title, it: make({ required: true }) }, { it: 2 }, { stored: true })
    const updated = await (await form.open()).press('update')
    expect(await form.save(updated, { title: 'B' })).toEqual({ title: 'B' })
    expect(form.saves[0].data.it).toBe(2)
    expect((await post(form, 'it=3')).status).toBe(422)
  })

  test('takes another in its place', async () => {
    const form = editor({ it: make() }, { it: 2 })
    const page = await form.open()
    const tea = page.controls.flatMap(({ options = [] }) => options).find((key) => /1/.test(key))
    expect(await form.save(page, { it: tea })).toEqual({ it: 1 })
    expect((await form.open()).html).not.toContain('no longer')
  })

  test('does not let a value from the URL stand in for a required one', async () => {
    const initial = (c) => ({ it: c.req.query('it') })
    const form = editor({ it: make({ required: true }) }, {}, { initial })
    for (const body of ['it=2', 'it=_stored', '']) {
      const init = { method: 'POST', body: new URLSearchParams(body) }
      expect((await form.open('/?it=2', init)).status).toBe(422)
    }
  })
})

test('a retired choice can be cleared', async () => {
  const form = editor({ it: field.select({ options }) }, { it: 2 })
  expect(await form.change({ it: '' })).toEqual({ it: null })
})

test.each([
  ['Gold', field.select({ options: ['Free'] }), 'Gold'],
  ['Old', field.select({ options: [{ value: 2, label: 'Old', disabled: true }] }), 2],
  ['9', field.integerSelect({ min: 1, max: 5 }), 9],
  ['1890', field.dateSelect({ minYear: 1900, maxYear: 1910 }), '1890-05-01'],
])('%s is named where the form knows its name', async (label, it, stored) => {
  const form = editor({ it }, { it: stored }, { stored: true })
  expect((await form.open()).html).toContain(`>${label} (no longer available)<`)
  expect(await form.change()).toEqual({})
})

describe('in a chain', () => {
  const country = field.select({ options: ['FR', 'DE'] })
  const region = field.select({
    required: true,
    dependsOn: { country },
    options: ({ country }) => [`${country}1`],
  })

  test('a retired child is kept only under its stored parent', async () => {
    const form = editor({ country, region }, { country: 'FR', region: 'FR0' }, { stored: true })
    expect(await form.change()).toEqual({})
    const page = await (await form.open()).submit({ country: 'DE' })
    expect(page.errors).toEqual(['Region must be one of the options offered'])
    const list = (country) => form.open(`/?_options=region&country=${country}&region=_stored`)
    expect((await list('FR')).html).toContain('no longer')
    expect((await list('DE')).html).not.toContain('no longer')
  })

  test('a retired parent still gives its child options', async () => {
    const form = editor({ country, region }, { country: 'YU', region: 'YU1' }, { stored: true })
    expect(await form.change()).toEqual({})
    expect(form.saves[0].data).toEqual({ country: 'YU', region: 'YU1' })
  })

  test('a child that needs the whole option waits, and keeps its own choice', async () => {
    const child = field.select({
      dependsOn: { country: optionOf(country) },
      options: ({ country }) => [country.toLowerCase()],
    })
    const form = editor({ country, child }, { country: 'YU', child: 'yu' }, { stored: true })
    expect(await form.change()).toEqual({})
  })
})

describe('a tick whose option is retired while the page is open', () => {
  const openAndRetire = async () => {
    let offered = ['a', 'b']
    const form = editor(
      { tags: field.checkboxes({ options: () => offered }) },
      { tags: ['a', 'b'] },
    )
    const page = await form.open()
    offered = ['a']
    return { form, page }
  }

  test('stays, with or without an Update', async () => {
    const { form, page } = await openAndRetire()
    expect(await form.save(page.press('update'))).toEqual({})
    const other = await openAndRetire()
    expect(await other.form.save(other.page)).toEqual({})
  })

  test('goes if it was unticked', async () => {
    const { form, page } = await openAndRetire()
    expect(await form.save(page.press('update', { tags: ['a'] }))).toEqual({ tags: ['a'] })
  })
})

test("the ticks of another parent's list go with it, also after Update", async () => {
  const kind = field.select({ options: ['x', 'y'] })
  const tags = field.checkboxes({ dependsOn: { kind }, options: ({ kind }) => [`${kind}1`] })
  const form = editor({ kind, tags }, { kind: 'x', tags: ['x1'] })
  const page = (await form.open()).press('update', { kind: 'y' })
  expect(await form.save(page)).toEqual({ kind: 'y', tags: [] })
})
