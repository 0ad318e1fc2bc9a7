import { describe, expect, test, vi } from 'vitest'
import { branchOf, defineForm, field, optionOf, orBlank, validate } from '../../index.ts'
import { mount, optionsOf, tagOf } from '../../test/mount.ts'

const REGIONS = { A: ['a1', 'a2', 'both'], B: ['b1', 'both'], C: [] }

const chain = (regionOptions = {}) => {
  const regions = vi.fn(({ country }) => REGIONS[country])
  const cities = vi.fn(({ region }) => [{ value: region.length, label: `City of ${region}` }])
  const country = field.select({ required: true, options: ['A', 'B', 'C'] })
  const region = field.select({
    required: true,
    dependsOn: { country },
    options: regions,
    ...regionOptions,
  })
  const city = field.select({ dependsOn: { region }, options: cities })
  const other = vi.fn(() => ['x'])
  const form = defineForm('f', { country, region, city, other: field.select({ options: other }) })
  return { form, regions, cities, other }
}

describe('a chain', () => {
  test('opens with every level of a saved record, which saves unchanged', async () => {
    const saved = { country: 'A', region: 'a2', city: 2 }
    const client = mount(chain().form, { initial: () => saved })
    const { html } = await client.get()
    expect(optionsOf(html, 'region')).toEqual(['', 'a1', 'a2*', 'both'])
    expect(optionsOf(html, 'city')).toEqual(['', '2*'])
    expect((await client.post(saved)).data).toEqual({ ...saved, other: null })
    expect(client.submits[0].submission.changed).toEqual([])
    expect(client.submits[0].submission.labels).toEqual({
      country: 'A',
      region: 'a2',
      city: 'City of a2',
    })
  })

  test('calls no loader while its parent is blank or invalid', async () => {
    const { form, regions } = chain()
    await mount(form).get()
    await mount(form).post('country=Z&region=a1')
    expect(regions).not.toHaveBeenCalled()
  })

  test('refuses a child of another parent', async () => {
    const { status, errors } = await mount(chain().form).post('country=B&region=a1')
    expect([status, errors]).toEqual([422, ['Region must be one of the options offered']])
  })

  test('on Update clears a child that is no longer offered, and shows no error', async () => {
    const { status, errors, html } = await mount(chain().form).post(
      'country=B&region=a1&city=2&_action=update',
    )
    expect([status, errors]).toEqual([200, []])
    expect(optionsOf(html, 'region')).toEqual(['*', 'b1', 'both'])
    expect(optionsOf(html, 'city')).toEqual(['*'])
  })

  test('keeps a child that is still offered', async () => {
    const { html } = await mount(chain().form).get('?_options=region&country=B&region=both')
    expect(optionsOf(html)).toEqual(['', 'b1', 'both*'])
  })

  test('resolves only the field and its ancestors for a fragment', async () => {
    const { form, regions, cities, other } = chain()
    await mount(form).get('?_options=region&country=A&region=a1')
    expect([regions, cities, other].map((loader) => loader.mock.calls.length)).toEqual([1, 0, 0])
  })

  test('excuses a required child only while it has nothing to offer', async () => {
    const client = mount(chain({ required: 'ifOffered' }).form)
    expect((await client.post('country=C')).data).toMatchObject({ region: null })
    expect((await client.post('country=A')).errors).toEqual(['Make a choice for “Region”'])
  })

  test('disables or hides an empty child as the author chooses', async () => {
    const page = async (whenEmpty) => (await mount(chain({ whenEmpty }).form).get()).html
    expect(tagOf(await page('disable'), 'region')).toContain('disabled')
    expect(tagOf(await page(undefined), 'region')).not.toContain('disabled')
    expect(await page('hide')).toMatch(/id="f-region-_field"[^>]* hidden/)
  })
})

test('a loader gets every value of every parent', async () => {
  const tags = field.checkboxes({ options: [1, 2, 3] })
  const filter = field.text()
  const country = field.select({ options: [{ value: 'FR', label: 'France', id: 250 }] })
  const options = vi.fn(() => ['x'])
  const child = field.select({
    dependsOn: { tags, filter: orBlank(filter), country: optionOf(country) },
    options,
  })
  await mount(defineForm('f', { child, tags, filter, country })).post('tags=1&tags=3&country=FR')
  expect(options.mock.calls.map(([parents]) => parents)).toEqual([
    { tags: [1, 3], filter: null, country: { value: 'FR', label: 'France', id: 250 } },
  ])
})

test('independent loaders run concurrently', async () => {
  const { promise: bothStarted, resolve } = Promise.withResolvers()
  let started = 0
  const slow = () =>
    field.select({
      options: async () => {
        if (++started === 2) resolve()
        await bothStarted
        return ['x']
      },
    })
  expect((await validate(defineForm('f', { a: slow(), b: slow() }), { a: 'x' })).data).toEqual({
    a: 'x',
    b: null,
  })
})

describe("a list's default option", () => {
  const tree = [
    {
      value: 'a',
      label: 'a',
      children: ['p', { value: 'q', label: 'q', default: true, children: ['z'] }],
    },
    { value: 'b', label: 'b' },
  ]
  const one = field.select({ options: tree })
  const two = field.select({ dependsOn: { one }, options: ({ one }) => branchOf(tree, one) })
  const three = field.select({
    dependsOn: { one, two },
    options: ({ one, two }) => branchOf(tree, one, two),
  })
  const form = defineForm('f', { one, two, three })

  test('is chosen on a refresh, and the level below agrees', async () => {
    expect(optionsOf((await mount(form).get('?_options=two&one=a&two=')).html)).toEqual([
      '_none',
      'p',
      'q*',
    ])
    expect(optionsOf((await mount(form).get('?_options=three&one=a&two=')).html)).toEqual([
      '*',
      'z',
    ])
  })

  test('can be declined', async () => {
    expect(optionsOf((await mount(form).get('?_options=three&one=a&two=_none')).html)).toEqual([
      '*',
    ])
    expect((await mount(form).post('one=a&two=_none')).data.two).toBe(null)
  })

  test('never beats a stored blank, nor fills a submit', async () => {
    const { html } = await mount(form, { initial: () => ({ one: 'a', two: null }) }).get()
    expect(optionsOf(html, 'two')).toEqual(['_none*', 'p', 'q'])
    expect((await mount(form).post('one=a')).data.two).toBe(null)
  })

  test('a stored blank leaves the level below empty', async () => {
    const { html } = await mount(form, { initial: () => ({ one: 'a', two: null }) }).get()
    expect(optionsOf(html, 'three')).toEqual(['*'])
  })
})

describe('when', () => {
  const company = field.checkbox()
  const vat = field.text({
    required: true,
    default: 'DE',
    dependsOn: { company },
    when: ({ company }) => company,
  })
  const client = mount(defineForm('f', { company, vat }))

  test('a hidden field is not drawn, not validated, and null', async () => {
    expect(tagOf((await client.get()).html, 'vat')).toBeUndefined()
    expect((await client.post('vat=sneaked')).data).toEqual({ company: false, vat: null })
    expect((await client.post('company=on')).errors).toEqual(['Fill in Vat'])
  })

  test('a revealed field starts with its default', async () => {
    const update = await client.post('company=on&vat._off=&_action=update')
    const fragment = await client.get('?_form=f&_when=vat&company=on&vat._off=')
    expect(tagOf(update.html, 'vat')).toContain('value="DE"')
    expect(update.html).toContain(fragment.html)
  })

  test('a field that stays is left alone, and one that goes leaves its marker', async () => {
    expect((await client.get('?_when=vat&company=on')).headers.get('HX-Reswap')).toMatch(/^none/)
    expect(tagOf((await client.get('?_when=vat')).html, 'vat._off')).toBeDefined()
  })
})
