import { gunzipSync, gzipSync } from 'node:zlib'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Assets, assetRoutes } from '../index.ts'
import { bodies, paths } from './assets.generated.ts'

const urlsIn = (tags) => [...`${tags}`.matchAll(/(?:src|href)="([^"]+)"/g)].map((match) => match[1])

test('every asset is served, immutable, under a hashed URL', async () => {
  const app = new Hono().route('/static', assetRoutes())
  const urls = urlsIn(<Assets base="/static/" />)
  expect(urls).toHaveLength(3)
  for (const url of urls) {
    const { status, headers } = await app.request(url)
    expect(url).toMatch(/\.(js|css)-[\da-f]{10}$/)
    expect([status, headers.get('Cache-Control')]).toEqual([
      200,
      expect.stringContaining('immutable'),
    ])
  }
})

test('without htmx, the only script is no larger than htmx, gzipped', async () => {
  const [script, ...others] = urlsIn(<Assets htmx={false} />).filter((url) => url.includes('.js'))
  expect(others).toEqual([])
  const body = await (await assetRoutes().request(script)).text()
  expect(gzipSync(body).length).toBeLessThanOrEqual(gzipSync(bodies.htmx).length)
})

test("URLs with the ending last answer, and another release's are not to be kept", async () => {
  const get = async (url) => {
    const response = await assetRoutes().request(url)
    return [await response.text(), response.headers.get('Cache-Control')]
  }
  expect(await get(paths.style)).toEqual([bodies.style, expect.stringContaining('immutable')])
  expect(await get('/_forms/forms-0123456789.js')).toEqual([bodies.script, 'no-cache'])
  expect(await get('/_forms/htmx.js-0123456789')).toEqual([bodies.htmx, 'no-cache'])
  expect((await assetRoutes().request('/_forms/other.js')).status).toBe(404)
})

test.each([
  ['alone', new Hono()],
  ["behind Hono's middleware", new Hono().use(compress())],
])('an asset is compressed once for those who accept that, %s', async (_, app) => {
  app.route('/', assetRoutes())
  const get = (accepted) => app.request(paths.htmx, { headers: { 'Accept-Encoding': accepted } })
  for (const accepted of ['gzip, deflate, br', 'br, GZIP;q=0.5']) {
    const response = await get(accepted)
    expect(response.headers.get('Content-Encoding')).toBe('gzip')
    expect(`${gunzipSync(await response.arrayBuffer())}`).toBe(bodies.htmx)
  }
  for (const accepted of ['', 'identity', 'gzip;q=0']) {
    const response = await get(accepted)
    expect(response.headers.get('Vary')).toBe('Accept-Encoding')
    expect(await response.text()).toBe(bodies.htmx)
  }
})

test('an app that does not serve the assets is told once, and no other is', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())

  const forgetful = await import('./assets.tsx?forgetful')
  forgetful.Assets({ base: 'https://cdn.example' })
  expect(warn).not.toHaveBeenCalled()
  forgetful.Assets({})
  forgetful.Assets({})
  expect(warn.mock.calls).toEqual([[expect.stringContaining("app.route('/', assetRoutes())")]])

  const careful = await import('./assets.tsx?careful')
  careful.assetRoutes()
  careful.Assets({})
  expect(warn).toHaveBeenCalledOnce()
})
