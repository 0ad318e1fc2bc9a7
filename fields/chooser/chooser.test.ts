import { describe, expect, test, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { mount, optionsOf } from '../../test/mount.ts'

const TOWNS = Array.from({ length: 30 }, (_, value) => ({
  value,
  label: `Town ${value}`,
  land: value % 2 ? 'odd' : 'even',
}))

const setUp = (options = {}, routeOptions = {}) => {
  const within = (land: string) => TOWNS.filter((town) => town.land === land)
  const source = {
    search: vi.fn(({ text, limit }, { land }) =>
      within(land)
        .filter(({ label }) => label.startsWith(text))
        .slice(0, limit),
    ),
    // As loose as MariaDB, which finds row 2 for '2abc'.
    find: vi.fn((keys: readonly string[], { land }) =>
      within(land).filter(({ value }) => keys.some((key) => Number.parseInt(key, 10) === value)),
    ),
  }
  const land = field.select({ options: ['even', 'odd', 'empty'] })
  const town = field.chooser({ dependsOn: { land }, options: source, limit: 3, ...options })
  const street = field.select({ dependsOn: { town }, options: ({ town }) => [`${town}a`] })
  return { source, ...mount(defineForm('f', { land, town, street }), routeOptions) }
}

/** The values on offer, with `*` after those that are chosen. */
const offered = (html: string) =>
  [...html.matchAll(/<input[^>]*type="(?:radio|checkbox)"[^>]*>/g)].map(
    ([tag]) => /value="([^"]*)"/.exec(tag)?.[1] + (tag.includes('checked') ? '*' : ''),
  )

describe('submitting', () => {
  test('gives the typed value, even zero, to the data and to a child, without searching', async () => {
    const { post, source } = setUp()
    expect((await post('land=even&town=0&street=0a')).data).toEqual({
      land: 'even',
      town: 0,
      street: '0a',
    })
    expect(source.find).toHaveBeenCalledOnce()
    expect(source.search).not.toHaveBeenCalled()
  })

  test.each(['2abc', '02', '3', '99'])('refuses %j', async (town) => {
    const { status, errors } = await setUp().post({ land: 'even', town })
    expect([status, errors]).toEqual([422, ['Town must be one of the options offered']])
  })

  test('takes many values, or none', async () => {
    const { post } = setUp({ multiple: true })
    expect((await post('land=odd&town=1&town=3&town=1')).data.town).toEqual([1, 3])
    expect((await post('land=odd')).data.town).toEqual([])
    expect((await post('land=odd&town=1&town=2')).status).toBe(422)
  })

  test('does not save over a search that was typed and not acted on', async () => {
    const { post } = setUp()
    const entered = await post('land=even&town=4&town._search=Town+2&town._shown=')
    expect(entered.errors).toEqual(['Choose from the matches for Town, or clear the search'])
    expect(offered(entered.html)).toEqual(['4*', '2', '20', '22', '_none'])
    const seen = 'land=even&town._search=Town&town._shown=Town'
    expect((await post(seen)).status).toBe(422)
    expect((await post(`${seen}&town=_none`)).data.town).toBeNull()
    expect((await post(`${seen}&town=2`)).data.town).toBe(2)
  })

  test('is excused by ifOffered only when there is nothing to find', async () => {
    const { post } = setUp({ required: 'ifOffered' })
    expect((await post('land=empty')).status).toBe(200)
    expect((await post('land=even')).errors).toEqual(['Make a choice for “Town”'])
  })
})

describe('drawing', () => {
  test('shows a saved value and its children without searching', async () => {
    const { get, source } = setUp({ required: true }, { initial: () => ({ land: 'odd', town: 7 }) })
    const { html } = await get()
    expect(offered(html)).toEqual(['7*'])
    expect(optionsOf(html, 'street')).toContain('7a')
    expect(source.search).not.toHaveBeenCalled()
  })

  test('puts matches before the rest of what is chosen, and says when there is more', async () => {
    const { html } = await setUp({ multiple: true }).get(
      '?_options=town&land=odd&town=29&town=3&town._search=Town',
    )
    expect(offered(html)).toEqual(['1', '3*', '5', '29*'])
    expect(html).toContain('Showing the first 3')
  })

  test('clears a value that the parent no longer has', async () => {
    expect(offered((await setUp().get('?_options=town&land=odd&town=2')).html)).toEqual([])
  })

  test('suggests before anything is typed, but not while a parent is blank', async () => {
    const { get, source } = setUp({ suggest: true, required: true })
    await get('?_options=town&town._search=T')
    expect(source.search).not.toHaveBeenCalled()
    expect(offered((await get('?_options=town&land=odd')).html)).toEqual(['1', '3', '5'])
  })

  test('keeps a search as text, and of bounded length', async () => {
    const { get, source } = setUp()
    const { html } = await get(`?_options=town&land=odd&town._search=<b>%00${'x'.repeat(900)}`)
    expect(html).toContain('Nothing matches “&lt;b&gt;x')
    expect(source.search.mock.calls[0]?.[0].text).toHaveLength(200)
  })
})

test('half a source throws, naming the field', () => {
  const town = field.chooser({ options: { search: () => [] } as never })
  expect(() => defineForm('f', { town })).toThrow(/"town".*search, find/)
})

test.each([
  ['list', ['Oslo', 'São Paulo']],
  ['loader', async () => ['Oslo', 'São Paulo']],
])('searches a %s, and accepts only what is in it', async (_, options) => {
  const { get, post } = mount(defineForm('f', { city: field.chooser({ options, required: true }) }))
  expect(offered((await get('?_options=city&city._search=paulo+SAO')).html)).toEqual(['São Paulo'])
  expect((await post('city=Oslo')).data).toEqual({ city: 'Oslo' })
  for (const city of ['Lima', '_other:Lima']) expect((await post({ city })).status).toBe(422)
})
