import { Hono } from 'hono'
import { expect, test, vi } from 'vitest'
import { Widget, widgetRoutes } from '../live/widget.tsx'
import {
  type ChainedMenuItem,
  type ChainedMenuOptions,
  defineChainedMenu,
} from './chained-menu.tsx'

const lazy = vi.fn(() => [{ label: 'Late', href: '/late' }])
const items: ChainedMenuItem[] = [
  {
    label: 'Guides',
    href: '/guides',
    children: [
      { label: 'Été; 100%', href: '/guides/été' },
      { label: 'Draft' },
      { label: 'Script', href: 'javascript:void 0' },
    ],
  },
  {
    label: 'News',
    value: 0,
    children: [{ label: 'Old' }, { label: 'New', href: '/new', default: true }],
  },
  { label: 'Lazy', children: lazy },
]

const get = (query: string, options: Partial<ChainedMenuOptions> = {}, Cookie = '') => {
  const menu = defineChainedMenu('m', { levels: ['Section', 'Page'], items, ...options })
  return new Hono()
    .get('/', widgetRoutes(menu), (c) => c.html(<Widget of={menu} c={c} />))
    .request(`/?${query}`, { headers: { Cookie } })
}
const go = async (query: string) =>
  (await get(`${query}&_widget=m&_part=go`)).headers.get('Location')
const SUMMER = `m.1=Guides&m.2=${encodeURIComponent('Été; 100%')}`

test('Go leads to the deepest chosen item that has a URL', async () => {
  expect(await go(SUMMER)).toBe('/guides/%C3%A9t%C3%A9')
  expect(await go('m.1=Guides&m.2=Draft')).toBe('/guides')
  expect(await go('m.1=Guides&m.2=New')).toBe('/guides')
  expect(await go('m.1=Guides&m.2=Script')).toBe('/guides')
  expect(await go('m.1=0')).toBe('/new')
})

test('a URL in the request leads nowhere but back', async () => {
  expect(await go('m.1=https://other.example')).toMatch(/^\/\?.*m\.stuck=1/)
  expect(await (await get('m.stuck=1')).text()).toContain('in the next menu')
})

test('children are loaded only for the chosen item', async () => {
  await get('m.1=Guides')
  expect(lazy).not.toHaveBeenCalled()
  expect(await go('m.1=Lazy&m.2=Late')).toBe('/late')
})

test('an empty menu is disabled, hidden or left enabled', async () => {
  expect(await (await get('')).text()).toMatch(/Page<\/label><select[^>]* disabled/)
  expect(await (await get('', { whenEmpty: 'hide' })).text()).not.toContain('Page')
  const enabled = await (await get('', { whenEmpty: 'enable' })).text()
  expect(enabled).toContain('Page</label><select')
  expect(enabled).not.toContain('disabled')
})

test('remembers the selection for the session, and the URL beats it', async () => {
  const options = { remember: 'place' }
  const header = (await get(SUMMER, options)).headers.get('Set-Cookie') ?? ''
  expect(header).toMatch(/^place=[^;]+; Path=\/; HttpOnly; SameSite=Lax$/)
  const cookie = header.split(';')[0]
  const recalled = await get('', options, cookie)
  expect(recalled.headers.get('Vary')).toBe('Cookie')
  expect(await recalled.text()).toContain('<option value="Été; 100%" selected')
  expect(await (await get('m.1=', options, cookie)).text()).not.toContain('selected')
  expect(await (await get('', options, 'place=%E0%A4%A')).text()).not.toContain('selected')
})

test('the format of the cookie stays readable', async () => {
  const cookie = 'place=Guides%0A%C3%89t%C3%A9%3B%20100%25'
  const page = await (await get('', { remember: 'place' }, cookie)).text()
  expect(page).toContain('<option value="Été; 100%" selected')
})

test('a bad cookie name throws when the menu is defined', () => {
  expect(() => get('', { remember: 'a b' })).toThrow('not a cookie name')
})
