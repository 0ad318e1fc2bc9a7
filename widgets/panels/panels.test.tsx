import { Hono } from 'hono'
import { describe, expect, it, vi } from 'vitest'
import { type LiveWidget, Widget, widgetRoutes } from '../live/widget.tsx'
import { defineAccordion } from './accordion.tsx'
import { defineLazy } from './lazy.tsx'
import { defineTabs } from './tabs.tsx'

const get = async (widget: LiveWidget, query = '') => {
  const app = new Hono().get('/', widgetRoutes(widget), (c) => c.html(<Widget of={widget} c={c} />))
  const response = await app.request(`/?${query}`)
  const address = response.headers.get('HX-Replace-Url')
  return { status: response.status, address, html: await response.text() }
}

describe('defineLazy', () => {
  it('loads nothing until asked, by a fragment or by its link', async () => {
    const content = vi.fn(() => '<late>')
    const lazy = defineLazy('l', { label: 'reviews', content })
    expect((await get(lazy)).html).toMatch(/href="\/\?l=shown#.*>Show reviews</)
    expect(content).not.toHaveBeenCalled()
    expect((await get(lazy, 'l=shown')).html).toContain('&lt;late&gt;')
    expect(await get(lazy, '_widget=l&_part=content')).toMatchObject({
      html: expect.stringContaining('&lt;late&gt;'),
      address: null,
    })
  })
})

describe('defineTabs', () => {
  const second = vi.fn(async () => 'second content')
  const tabs = defineTabs('t', {
    label: 'Parts',
    tabs: { a: { label: 'A', content: 'first content' }, b: { label: 'B', content: second } },
  })

  it.each(['', 't=gone', 't=constructor'])('shows the first tab alone for %j', async (query) => {
    second.mockClear()
    expect((await get(tabs, query)).html).toContain('first content')
    expect(second).not.toHaveBeenCalled()
  })

  it('shows the tab in the URL', async () => {
    const { html } = await get(tabs, 't=b')
    expect(html).toMatch(/aria-current="true" href="\/\?t=b#.*second content/)
    expect(html).not.toContain('first content')
  })
})

describe('defineAccordion', () => {
  const panels = {
    a: { label: 'A', content: () => 'text-a', open: true },
    b: { label: 'B', content: () => 'text-b' },
    c: { label: 'C', content: 'text-c' },
  }
  const one = defineAccordion('p', { panels })
  const many = defineAccordion('p', { panels, multiple: true })
  const texts = async (widget: LiveWidget, query = '') =>
    (await get(widget, query)).html.match(/text-\w/g)

  it('holds open panels and plain markup, and nothing else', async () => {
    expect(await texts(one)).toEqual(['text-a', 'text-c'])
    expect(await texts(one, 'p=b')).toEqual(['text-b', 'text-c'])
    expect(await texts(one, 'p=')).toEqual(['text-c'])
  })

  it('opens several only when allowed', async () => {
    expect(await texts(one, 'p=a&p=b')).toEqual(['text-a', 'text-c'])
    expect(await texts(many, 'p=a&p=b')).toEqual(['text-a', 'text-b', 'text-c'])
    expect((await get(many)).html).toContain('href="/?p=a&amp;p=b#')
  })

  it('puts only real panels in the address, and can say that all are closed', async () => {
    expect((await get(many, '_widget=p&_part=toggled&p=&p=b&p=x')).address).toBe('/?p=b')
    expect((await get(many, '_widget=p&_part=toggled&p=')).address).toBe('/?p=')
  })

  it('does not find an unknown panel', async () => {
    expect((await get(one, '_widget=p&_part=panel:constructor')).status).toBe(404)
  })
})

it('gives a label function the locale, as a form does', async () => {
  const label = async (locale: string) => `<${locale}>`
  const panels = { a: { label, content: () => 'content' } }
  const count = async (widget: LiveWidget) =>
    (await get(widget)).html.split('&lt;en&gt;').length - 1
  expect(await count(defineLazy('l', panels.a))).toBe(1)
  expect(await count(defineTabs('t', { label, tabs: panels }))).toBe(2)
  expect(await count(defineAccordion('a', { panels }))).toBe(2)
})
