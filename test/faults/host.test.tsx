import { Hono } from 'hono'
import { basicAuth } from 'hono/basic-auth'
import { compress } from 'hono/compress'
import { csrf } from 'hono/csrf'
import { etag } from 'hono/etag'
import { jsxRenderer } from 'hono/jsx-renderer'
import { languageDetector } from 'hono/language'
import { secureHeaders } from 'hono/secure-headers'
import {
  Assets,
  assetRoutes,
  defineForm,
  Form,
  field,
  formDefaults,
  formRoutes,
  wizardRoutes,
} from 'hono-htmx-forms'
import { de } from 'hono-htmx-forms/locales'
import { Widget, widgetRoutes } from 'hono-htmx-forms/widgets'
import { describe, expect, test, vi } from 'vitest'
import { widgets } from './app.tsx'
import { attribute, elementsOf, requestersIn } from './page.ts'

const regionsOf = vi.fn(({ country }) => [`${country}1`])
const initial = vi.fn(() => undefined)
const country = field.select({ required: true, options: ['A', 'B'] })
const form = defineForm('place', {
  country,
  region: field.select({ dependsOn: { country }, options: regionsOf }),
  reason: field.text({ dependsOn: { country }, when: ({ country }) => country === 'B' }),
  notes: field.rows(field.text()),
  photo: field.file(),
})
const options = {
  initial,
  page: (form, c) => c.render(<Form form={form} />),
  onSubmit: ({ region, photo }, c) =>
    c.json({ team: c.req.param('team'), region, size: photo?.size }),
}
const steps = [{ title: 'Place', fields: ['country', 'region', 'reason', 'notes'] as const }]
const guard = basicAuth({ username: 'admin', password: 'for tests only' })

const host = new Hono()
  .basePath('/site')
  .use(secureHeaders(), csrf(), compress({ threshold: 0 }), etag())
  .use(languageDetector({ supportedLanguages: ['en', 'de'], fallbackLanguage: 'en' }))
  .use(formDefaults({ catalogues: { de } }))
  .use(
    jsxRenderer(({ children }) => (
      <html lang="en">
        <head>
          <Assets base="/site" />
        </head>
        <body id="host">{children}</body>
      </html>
    )),
  )
  .route('/', assetRoutes())
  // The exact paths, with no wildcard: fragments have no paths of their own.
  .use('/:team/form', guard)
  .use('/:team/wizard', guard)
  .route('/:team/form', formRoutes(form, options))
  .route('/:team/wizard', wizardRoutes(form, { ...options, steps }))
  .get('/:team/widgets', guard, widgetRoutes(...widgets), (c) =>
    c.render(
      <main>
        {widgets.map((widget) => (
          <Widget of={widget} c={c} />
        ))}
      </main>,
    ),
  )

const TEAM = '/site/r%26d%2F%C3%A9'
const BROWSER = {
  Authorization: `Basic ${btoa('admin:for tests only')}`,
  'Accept-Encoding': 'gzip',
  Origin: 'http://localhost',
  'Sec-Fetch-Site': 'same-origin',
}

const send = async (url: string, body?: BodyInit, headers = {}) => {
  const init = { method: body ? 'POST' : 'GET', body, headers: { ...BROWSER, ...headers } }
  const response = await host.request(url, init)
  const zipped = response.headers.get('Content-Encoding') === 'gzip'
  const stream = zipped
    ? response.body?.pipeThrough(new DecompressionStream('gzip'))
    : response.body
  const text = await new Response(stream).text()
  return { status: response.status, headers: response.headers, text, zipped }
}

const fields = (query: string) => new URLSearchParams(query)

describe.each(['form', 'wizard', 'widgets'])('the %s', (path) => {
  const url = `${TEAM}/${path}`
  const fragments = async () => {
    const requesters = requestersIn(elementsOf((await send(url)).text))
    expect(requesters.length).toBeGreaterThan(4)
    return requesters.map(({ method, url }) => [url, method === 'POST' ? fields('') : undefined])
  }

  test("page has the host's layout, headers and assets", async () => {
    const { status, headers, text, zipped } = await send(url)
    expect({ status, zipped }).toEqual({ status: 200, zipped: true })
    expect(headers.get('X-Frame-Options')).toBe('SAMEORIGIN')
    expect(text).toContain('<body id="host">')
    const assets = elementsOf(text)
      .filter(({ tagName }) => tagName === 'script' || tagName === 'link')
      .map((element) => send(`${attribute(element, 'src') ?? attribute(element, 'href')}`))
    expect((await Promise.all(assets)).map(({ status }) => status)).toEqual([200, 200, 200])
    // A form's page is new each time, or a second order of the same thing would pass for a repeat.
    const again = await send(url, undefined, { 'If-None-Match': headers.get('ETag') })
    expect(again.status).toBe(text.includes('name="_page"') ? 200 : 304)
  })

  test("fragments stay on the page's path, out of its layout and out of caches", async () => {
    for (const [address, body] of await fragments()) {
      expect(address.split('?')[0]).toBe(url)
      const { status, headers, text } = await send(address, body)
      expect(status, address).toBe(200)
      expect(headers.get('Cache-Control')).toBe('private, no-store')
      expect(headers.get('X-Frame-Options')).toBe('SAMEORIGIN')
      expect(text).not.toContain('id="host"')
    }
  })

  test('guard stops every fragment before any callback runs', async () => {
    const requests = await fragments()
    vi.clearAllMocks()
    for (const [address, body] of requests) {
      const { status } = await send(`${address}&country=A`, body, { Authorization: '' })
      expect(status, address).toBe(401)
    }
    expect(initial).not.toHaveBeenCalled()
    expect(regionsOf).not.toHaveBeenCalled()
  })
})

describe.each(['form', 'wizard'])('posting the %s', (path) => {
  const url = `${TEAM}/${path}`

  test('gives its data, with a file and the path parameter', async () => {
    const body = new FormData()
    body.append('country', 'A')
    body.append('region', 'A1')
    body.append('photo', new File(['abc'], 'a.txt'))
    const { text } = await send(url, body)
    expect(JSON.parse(text)).toEqual({ team: 'r&d/é', region: 'A1', size: 3 })
  })

  test('gives errors in the detected language, on the page and live', async () => {
    const german = { 'Accept-Language': 'de' }
    const message = de.requiredChoice.replace('{label}', 'Country')
    const page = await send(url, fields('country='), german)
    expect(page.status).toBe(422)
    expect(page.text).toContain(message)
    expect(page.headers.get('Set-Cookie')).toContain('language=de')
    const live = await send(`${url}?_form=place&_validate=country`, fields('country='), german)
    expect(live.text).toContain(message)
  })

  test('from another site is refused', async () => {
    const foreign = { Origin: 'https://example.com', 'Sec-Fetch-Site': 'cross-site' }
    expect((await send(url, fields('country=A'), foreign)).status).toBe(403)
  })

  test("past a limit is refused with the host's headers", async () => {
    const { status, headers } = await send(url, fields(`reason=${'a'.repeat(2 ** 20)}`))
    expect([status, headers.get('X-Frame-Options')]).toEqual([413, 'SAMEORIGIN'])
  })
})
