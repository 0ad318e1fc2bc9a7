import * as fc from 'fast-check'
import { afterEach, describe, expect, test } from 'vitest'
import { createApp, widgets } from './app.tsx'
import { file, holds, locale, nameNear, pairs, text } from './arbitraries.ts'
import { BAIT } from './forms.tsx'
import { attribute, baitIn, elementsOf } from './page.ts'

const app = createApp()
app.onError((error) => {
  if ('getResponse' in error) return error.getResponse()
  throw error
})

const prototypes = () =>
  [Object, Array, Function, String, Map].map(({ prototype }) => Reflect.ownKeys(prototype))
const pristine = prototypes()
afterEach(() => expect(prototypes()).toEqual(pristine))

const expectSound = async (url: string, init: RequestInit) => {
  const response = await app.request(url, init)
  const body = await response.text()
  expect([200, 303, 400, 404, 415, 422]).toContain(response.status)
  if (response.headers.get('Content-Type')?.includes('html')) expect(baitIn(body)).toEqual([])
  for (const name of ['Location', 'HX-Replace-Url', 'HX-Push-Url', 'HX-Redirect']) {
    expect(response.headers.get(name) ?? '/').toMatch(/^\/(?![/\\])[ -~]*$/)
  }
}

const namesOn = async (url: string) => {
  const elements = elementsOf(await (await app.request(url)).text())
  return [...new Set(elements.flatMap((element) => attribute(element, 'name') ?? []))]
}

const names = [...(await namesOn('/form')), 'extra', 'extra.note', 'extra.size', 'other', 'items']
const name = nameNear([...names, 'items.k1.tags', 'items.new.amount', 'items.new.id'])

const headers = fc
  .record({ 'X-Locale': locale, 'HX-Request': fc.constant('true') }, { requiredKeys: [] })
  .map((sent) => ({ ...sent }))

const action = fc.oneof(
  fc.constant('update'),
  fc
    .tuple(
      fc.constantFrom('add', 'remove', 'up', 'down', 'step'),
      fc.oneof(fc.constantFrom('items', 'items.k1', 'items.k1.tags', '3', '4'), text),
    )
    .map((parts) => parts.join(':')),
)

const FORMS = [
  ['/form', 'everything', ''],
  ['/wizard', 'everything', ''],
  ['/search', 'search', ''],
  ['/dialog', 'dialog', 'in.'],
]

test('the bait is found where it is not escaped', () => {
  for (const html of [`<p>${BAIT}`, `<p title='${BAIT.replaceAll('<', '')}'>`]) {
    expect(baitIn(html)).not.toEqual([])
  }
})

describe.each(FORMS)('%s gives no 500 and no stray markup', (path, id, prefix) => {
  const prefixed = name.map((each) => prefix + each)
  const ours = fc.record(
    {
      _action: action,
      _step: fc.oneof(fc.nat(4).map(String), text),
      _form: fc.oneof(
        fc.constant(id),
        text.map((instance) => `${id}.${instance}`),
      ),
      _button: text,
    },
    { requiredKeys: [] },
  )
  const entries = <T>(value: fc.Arbitrary<T>) =>
    fc.tuple(pairs(prefixed, value), ours).map(([sent, own]) => [...sent, ...Object.entries(own)])

  test('for any query', () =>
    holds(fc.tuple(entries(text), headers), 20, ([sent, headers]) =>
      expectSound(`${path}?${new URLSearchParams(sent)}`, { headers }),
    ))

  test('for any post', () =>
    holds(fc.tuple(entries(text), pairs(text, text, 2), headers), 40, ([sent, query, headers]) =>
      expectSound(`${path}?${new URLSearchParams(query)}`, {
        method: 'POST',
        body: new URLSearchParams(sent),
        headers,
      }),
    ))

  test('for any multipart post', () => {
    const uploads = pairs(fc.constantFrom('file', 'files'), file, 3)
    const input = fc.tuple(entries(fc.oneof(text, text, file)), uploads, headers)
    return holds(input, 20, ([sent, files, headers]) => {
      const body = new FormData()
      for (const [name, value] of [...sent, ...files]) body.append(name, value)
      return expectSound(path, { method: 'POST', body, headers })
    })
  })

  test('for any fragment request', () => {
    const asked = fc.oneof(
      fc.tuple(fc.constantFrom('_options', '_validate', '_when', '_row'), name),
      fc.tuple(fc.constant('_when'), fc.constantFrom('extra', 'other')),
      fc.tuple(fc.constant('_row'), fc.constantFrom('items', 'items.k1.tags', 'items.a.tags')),
    )
    const input = fc.tuple(asked, entries(text), fc.boolean(), headers)
    return holds(input, 100, ([fragment, sent, posted, headers]) => {
      const url = `${path}?${new URLSearchParams([['_form', id], fragment])}`
      const body = new URLSearchParams(sent)
      return posted
        ? expectSound(url, { method: 'POST', body, headers })
        : expectSound(`${url}&${body}`, { headers })
    })
  })
})

test('malformed bodies and queries give no 500', () => {
  const soup = fc.string({
    unit: fc.constantFrom(
      ...['--a', '--', '\r\n', 'Content-Disposition: form-data', '; name="file"', '; filename="a"'],
      ...['%', '%ff', '%00', '%5F', '&', '=', '.', '"', '<x-bait>', 'é', 'text', '_form', '_row'],
    ),
    maxLength: 20,
  })
  const type = fc.constantFrom(
    'application/x-www-form-urlencoded',
    'multipart/form-data',
    'multipart/form-data; boundary=a',
    'multipart/form-data; boundary=""',
    'text/plain',
  )
  const path = fc.constantFrom('/form', '/dialog', '/widgets')
  const input = fc.tuple(path, soup, type, fc.oneof(soup, fc.uint8Array()))
  return holds(input, 100, ([path, query, type, body]) =>
    expectSound(`${path}?${query}`, { method: 'POST', body, headers: { 'Content-Type': type } }),
  )
})

test('validate takes any JSON', () => {
  const value = fc.oneof(text, fc.jsonValue({ maxDepth: 3 }), fc.double())
  const body = fc.oneof(value, pairs(name, value).map(Object.fromEntries))
  return holds(body, 100, (json) =>
    expectSound('/json', { method: 'POST', body: JSON.stringify(json) }),
  )
})

describe('widgets give no 500 and no stray markup', () => {
  const ids = widgets.map(({ id }) => id)
  const keys = ['', ...'.q .sort .page .size .kind .all .open .1 .2 .stuck'.split(' ')]
  const state = pairs(nameNear([...ids, 'file'].flatMap((id) => keys.map((k) => id + k))), text)
  const query = state.map((sent) => new URLSearchParams(sent))

  test('as a page', () =>
    holds(fc.tuple(query, text, headers), 30, ([query, cookie, headers]) => {
      const Cookie = `menu=${encodeURIComponent(cookie.toWellFormed())}`
      return expectSound(`/widgets?${query}`, { headers: { ...headers, Cookie } })
    }))

  test('as fragments', () => {
    const parts = ['more', 'filter', 'results', 'go', 'toggled', 'content', `panel:${BAIT}`]
    const part = fc.option(fc.oneof(fc.constantFrom(...parts), text), { freq: 2 })
    const shown = fc.oneof(
      query.map((query) => `http://localhost/widgets?${query}`),
      fc.constantFrom('', 'http:', 'http://localhost//widgets', 'https://[', 'about:blank'),
    )
    const input = fc.tuple(fc.constantFrom(...ids), part, query, shown)
    return holds(input, 150, ([id, part, query, shown]) => {
      const asked = new URLSearchParams({ _widget: id, ...(part !== null && { _part: part }) })
      return expectSound(`/widgets?${query}&${asked}`, { headers: { 'HX-Current-URL': shown } })
    })
  })

  test('for any selection', () =>
    holds(pairs(nameNear(['grid.action', 'grid.selected']), text), 30, (sent) =>
      expectSound('/widgets', { method: 'POST', body: new URLSearchParams(sent) }),
    ))
})
