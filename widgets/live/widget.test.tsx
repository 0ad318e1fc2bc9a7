import { Hono } from 'hono'
import { describe, expect, it } from 'vitest'
import { defineWidget, Widget, type WidgetDefinition, widgetRoutes } from './widget.tsx'

const counter = (id: string, options?: Partial<WidgetDefinition>) =>
  defineWidget(id, {
    ...options,
    draw: (view) => <a {...view.link({ '': Number(view.get() ?? 0) + 1 })}>{view.get() ?? 0}</a>,
    fragment: (part, view, c) => {
      if (part === 'echo') return { content: view.get('text'), swap: 'beforeend', address: false }
      return part === 'go' ? c.redirect('/away', 303) : undefined
    },
  })

const serve = (a = counter('a')) =>
  new Hono().all('*', widgetRoutes(a, counter('b')), (c) =>
    c.html(
      <main>
        <Widget of={a} c={c} />
      </main>,
    ),
  )
const app = serve()
const from = (url: string) => ({ headers: { 'HX-Request': 'true', 'HX-Current-URL': url } })

describe('live widgets', () => {
  it('links to its own next state and keeps the rest of the query', async () => {
    const html = await (await app.request('/p%2Fq?a=1&b=5&ab=x&_options=y')).text()
    expect(html).toContain('href="/p%2Fq?b=5&amp;ab=x&amp;a=2#hf-a"')
    expect(html).toContain('hx-get="/p%2Fq?b=5&amp;ab=x&amp;a=2&amp;_widget=a"')
  })

  it('answers a fragment without the page, and keeps its marker out of links', async () => {
    const response = await app.request('/p?a=2&_widget=a')
    expect(await response.text()).toMatch(/^<a href="\/p\?a=3#hf-a"/)
    expect(response.headers.get('HX-Replace-Url')).toBe('/p?a=2')
    expect(response.headers.get('Cache-Control')).toContain('no-store')
  })

  it('takes other widgets’ state from the address bar, not from an outdated link', async () => {
    const response = await app.request('/p?a=2&b=1&_widget=a', from('https://x.test/p?a.k=1&b=9'))
    expect(response.headers.get('HX-Replace-Url')).toBe('/p?b=9&a=2')
    expect(await response.text()).toContain('href="/p?b=9&amp;a=3#hf-a"')
  })

  it('leaves the address of another page alone', async () => {
    const response = await app.request('/p?a=2&_widget=a', from('https://x.test/other?b=9'))
    expect(response.headers.has('HX-Replace-Url')).toBe(false)
  })

  it('uses `action` behind a proxy that strips a prefix', async () => {
    const proxied = serve(counter('a', { action: '/shop/p' }))
    const response = await proxied.request('/p?a=2&_widget=a', from('https://x.test/shop/p?b=9'))
    expect(response.headers.get('HX-Replace-Url')).toBe('/shop/p?b=9&a=2')
  })

  it('adds a history entry when asked to, unless nothing changed', async () => {
    const pushing = serve(counter('a', { history: 'push' }))
    const pushed = async (shown: string) =>
      (await pushing.request('/p?a=2&_widget=a', from(shown))).headers.get('HX-Push-Url')
    expect(await pushed('https://x.test/p?a=1')).toBe('/p?a=2')
    expect(await pushed('https://x.test/p?a=2')).toBeNull()
  })

  it('survives a malformed address', async () => {
    expect((await app.request('/p?_widget=a', from('http://['))).status).toBe(200)
  })

  it('answers parts with escaped content, a response or a 404', async () => {
    const echo = await app.request('/?_widget=a&_part=echo&a.text=<b>')
    expect(await echo.text()).toBe('&lt;b&gt;')
    expect(echo.headers.get('HX-Reswap')).toMatch(/^beforeend/)
    expect(echo.headers.has('HX-Replace-Url')).toBe(false)
    expect((await app.request('/?_widget=a&_part=go')).status).toBe(303)
    expect((await app.request('/?_widget=a&_part=other')).status).toBe(404)
  })

  it('passes on posts and requests for other widgets', async () => {
    expect(await (await app.request('/?_widget=a', { method: 'POST' })).text()).toContain('<main>')
    expect(await (await app.request('/?_widget=z')).text()).toContain('<main>')
  })

  it('refuses reserved, dotted and repeated ids', () => {
    expect(() => counter('_a')).toThrow('"_a"')
    expect(() => counter('a.b')).toThrow('"a.b"')
    expect(() => widgetRoutes(counter('a'), counter('a'))).toThrow('"a"')
  })
})
