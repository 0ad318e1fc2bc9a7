import { gzipSync } from 'node:zlib'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { Assets, assetRoutes } from '../index.ts'

const urlsIn = (tags) => [...`${tags}`.matchAll(/(?:src|href)="([^"]+)"/g)].map((match) => match[1])

test('every asset is served, immutable, under a hashed URL', async () => {
  const app = new Hono().route('/static', assetRoutes())
  const urls = urlsIn(<Assets base="/static/" />)
  expect(urls).toHaveLength(3)
  for (const url of urls) {
    const { status, headers } = await app.request(url)
    expect(url).toMatch(/-[\da-f]{10}\.(js|css)$/)
    expect([status, headers.get('Cache-Control')]).toEqual([
      200,
      expect.stringContaining('immutable'),
    ])
  }
})

test('without htmx, the only script is at most 2 KB gzipped', async () => {
  const [script, ...others] = urlsIn(<Assets htmx={false} />).filter((url) => url.endsWith('.js'))
  expect(others).toEqual([])
  expect(gzipSync(await (await assetRoutes().request(script)).text()).length).toBeLessThanOrEqual(
    2000,
  )
})
