// A server that runs out of memory ends, so each test also shows that it is still there.
import { request } from 'node:http'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import type { Server } from '../../e2e/support/start-server.ts'
import { startSmallServer } from './small-server.ts'

const MiB = 2 ** 20
const FORM = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data; boundary=a'

let server: Server
beforeAll(async () => {
  server = await startSmallServer()
})
afterAll(() => server.stop())
afterEach(async () => {
  const alive = await fetch(`${server.url}/memory`).then(
    ({ ok }) => ok,
    () => false,
  )
  if (!alive) server = await startSmallServer()
  expect(alive, 'the server is alive').toBe(true)
})

const post = async (path: string, body: string, type = FORM) => {
  const init = { method: 'POST', body, headers: { 'Content-Type': type } }
  const response = await fetch(server.url + path, init)
  return { status: response.status, text: await response.text() }
}

/** Sends a body and never ends it. So a reply shows that the server did not wait for the rest. */
const postUnended = (path: string, body: string, headers: Record<string, string | number>) =>
  new Promise<{ status: number | undefined; text: string }>((resolve, reject) => {
    const sending = request(server.url + path, { method: 'POST', headers, agent: false })
    sending.on('error', reject).on('response', async (response) => {
      resolve({ status: response.statusCode, text: (await response.toArray()).join('') })
      sending.destroy()
    })
    sending.write(body)
  })

const entries = (count: number, entry: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => entry(i)).join('&')

const part = (name: string, content: string, file = '') =>
  `--a\r\nContent-Disposition: form-data; name="${name}"${file && `; filename="${file}"`}\r\n\r\n${content}\r\n`

const refusal = (limit: string) => ({ status: 413, text: expect.stringContaining(limit) })

describe.each(['/form', '/wizard', '/form?_form=everything&_validate=text', '/widgets'])(
  'a post to %s is refused before its end',
  (path) => {
    test.each([
      ['declares too many bytes', 'text=', FORM, 'bytes', { 'Content-Length': 10 ** 10 }],
      ['is chunked, with too many bytes', 'a'.repeat(MiB + 1), FORM, 'bytes'],
      ['is chunked, with too many entries', 'a&'.repeat(10_002), FORM, 'entries'],
      ['has too many parts', part('a', '', 'a').repeat(10_002), MULTIPART, 'entries'],
      [
        'has too many parts, and a decoy for their boundary',
        part('a', '', 'a').repeat(10_002),
        'multipart/form-data; xboundary=b; boundary=a',
        '',
      ],
    ])('when it %s', async (_, body, type, limit, headers = {}) => {
      const { status, text } = await postUnended(path, body, { 'Content-Type': type, ...headers })
      expect(limit ? [413] : [400, 413]).toContain(status)
      expect(text).toContain(limit)
    })
  },
)

describe('files', () => {
  test('somewhat too big get the error of their field', async () => {
    const body = `${part('file', 'x'.repeat(1.5 * MiB), 'a.txt')}--a--`
    const { status, text } = await post('/form', body, MULTIPART)
    expect(status).toBe(422)
    expect(text).toMatch(/a\.txt[^<]*1 MB/)
  })

  test('far too big are refused before their end', async () => {
    const body = part('file', 'x'.repeat(25 * MiB + 4001), 'a.txt')
    expect(await postUnended('/form', body, { 'Content-Type': MULTIPART })).toEqual(
      refusal('bytes'),
    )
  })

  test('lend their allowance to no text', async () => {
    const body = `${part('text', 'x'.repeat(2 * MiB))}--a--`
    expect(await post('/form', body, MULTIPART)).toEqual(refusal('bytes'))
  })
})

describe('rows', () => {
  test('up to the limit are all drawn again', async () => {
    const { status, text } = await post(
      '/order',
      entries(1000, (i) => `lines.${i}.code=a`),
    )
    expect(status).toBe(422)
    expect(text.match(/data-hf-row=/g)).toHaveLength(1000)
  })

  test.each([
    ['in one list', '/order', entries(10_000, (i) => `lines.${i}`)],
    ['in nested lists', '/order', entries(10_000, (i) => `boxes.${i % 10}.lines.${i}`)],
  ])('too many %s are refused', async (_, path, body) => {
    expect(await post(path, body)).toEqual(refusal('rows'))
  })

  test('beyond the maximum of their list are not drawn', async () => {
    const { status, text } = await post(
      '/form',
      entries(900, (i) => `items.${i}.amount=1`),
    )
    expect(status).toBe(422)
    expect(text.match(/data-hf-row=/g)).toHaveLength(11)
  })
})

describe('what a request may draw', () => {
  const rows = (count: number, rest = 'code') => entries(count, (i) => `rows.${i}.${rest}=${i}`)
  const get = async (path: string) => {
    const response = await fetch(server.url + path)
    return { status: response.status, text: await response.text() }
  }

  test.each([
    ['a fixed menu', 'fixed', rows(1000)],
    ['a loaded menu', 'select?n=5000', rows(1000)],
    ['radios', 'radio?n=5000', rows(1000)],
    ['an async widget', 'async?n=5000', rows(1000)],
    ['a menu of numbers', 'integer', rows(1000)],
    ['date menus', 'date', rows(1000)],
    ['a list for its own parent', 'own?n=50000', rows(1000)],
    ['a chooser for its own parent', 'ownChooser?n=5000', rows(1000)],
    ['a tree', 'tree?n=5000', rows(1000)],
    ['a tree for its own parent', 'ownTree?n=5000', rows(1000)],
    ['rows that a condition reveals', 'nested', rows(1000, 'pick._off')],
    ['200 fields', 'wide', rows(1000)],
    ['200 fields, on the review of a wizard', 'wideWizard', `_action=step:2&${rows(1000)}`],
    ['a list for its own parent, on another step', 'wizard?n=5000', `_action=step:1&${rows(1000)}`],
    ['a menu in a batch', 'batch?n=5000&_form=f&_rows=rows', `shared=a&${rows(1000)}`],
    ['a long address', `own?n=1&${'a&'.repeat(7000)}`, rows(1000)],
  ])('1,000 rows are refused that each have %s', async (_, path, body) => {
    const { status, text } = await post(`/large/${path}`, body)
    expect({ status, text: text.slice(0, 200) }).toEqual(refusal('limits.markup'))
  })

  test.each([
    ['the rows of a GET form', `n=5000&${rows(500)}`],
    ['a long query in the links of a tree', `n=3000&q=${'a'.repeat(15_000)}`],
    ['many parameters in the links of a grid', `n=1&${'(&'.repeat(7000)}`],
    ['the same in a fragment', `n=1&_widget=grid&${'(&'.repeat(7000)}`],
  ])('%s are refused', async (_, query) => {
    const { status, text } = await get(`/large/widgets?${query}`)
    expect({ status, text: text.slice(0, 200) }).toEqual(refusal('limits.markup'))
  })

  test.each([
    ['a menu of 450', 'select?n=450', rows(1000), 422],
    ['a menu of 250 for each parent', 'own?n=250', rows(1000), 422],
    ['100 radios', 'radio?n=100', rows(1000), 422],
    ['a chooser of 50,000', 'chooser?n=50000', rows(1000), 422],
    ['50,000 fields on a review', 'wideWizard', `_action=step:2&${rows(250)}`, 200],
  ])('rows just within it are drawn, with %s', async (_, path, body, status) => {
    expect((await post(`/large/${path}`, body)).status).toBe(status)
  })

  test('a tree just within it is drawn', async () => {
    expect((await get('/large/widgets?n=14000')).status).toBe(200)
  })
})

describe('nothing of a post is kept', () => {
  const heap = async (): Promise<number> => {
    // What lies outside the heap is freed a little after a collection.
    await fetch(`${server.url}/memory`)
    const { heapUsed, external } = await (await fetch(`${server.url}/memory`)).json()
    return heapUsed + external
  }
  test.each([
    ['a long locale', (i: number) => `_locale=${i}${'a'.repeat(MiB - 100)}`],
    [
      'a long valid locale',
      (i: number) => `_locale=de-x-${i}${'-abcdefgh'.repeat(2000)}&a=${'a'.repeat(MiB / 2)}`,
    ],
    [
      'a short locale in a long body',
      (i: number) => `_locale=de-x-abcdefgh-${i}&a=${'a'.repeat(MiB - 100)}`,
    ],
  ])('that has %s', async (_, bodyFor) => {
    await post('/order', bodyFor(0))
    const before = await heap()
    for (let i = 1; i <= 20; i++) await post('/order', bodyFor(i))
    expect((await heap()) - before).toBeLessThan(5 * MiB)
  })
})

describe('the largest posts that the limits allow are answered, two at once', () => {
  const most = (unit: string) => unit.repeat((MiB - 100) / unit.length)
  test.each([
    ['deep names', entries(10_000, (i) => i + '.a'.repeat(45))],
    ['one long name', most('a.')],
    ['a long row key', `items.${most('a')}=`],
    ['many choices', entries(10_000, (i) => `multiSelect=${i}`)],
    ['many choices of a chooser', entries(10_000, (i) => `chooseMany=${i}`)],
    ['many open nodes', entries(10_000, (i) => `tree._open=${'/a'.repeat(i % 40)}`)],
    ['text that grows when it is escaped', `text=${most('"')}`],
    ['text that is not ASCII', `textarea=${most('%E5%AD%97')}`],
    ['nested HTML', `html=${most('<b>')}`],
    ['a long list', `commaText=${most('a,')}`],
    ['a long number', `slider=${most('9')}`],
    ['a long token', `captcha._token=${most('a')}`],
  ])('%s', async (_, body) => {
    for (const { status, text } of await Promise.all([1, 2].map(() => post('/form', body)))) {
      expect([413, 422]).toContain(status)
      // Escaped, in the control, its error and the summary, a text is at most 18 times as long.
      expect(text.length).toBeLessThan(20 * MiB)
    }
  })
})
