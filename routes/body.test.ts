import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { defineForm, field } from '../index.ts'
import { mount } from '../test/mount.ts'

const form = defineForm('f', { a: field.text(), tags: field.checkboxes({ options: ['x', 'y'] }) })
const URLENCODED = 'application/x-www-form-urlencoded'
const send = (body, type, options, headers) =>
  mount(form, options).app.request('/form', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: { 'Content-Type': type, ...headers },
  })

/** A body that would never end. */
const endless = (chunk) => {
  const source = { pull: (controller) => controller.enqueue(new TextEncoder().encode(chunk)) }
  return new ReadableStream(source)
}

describe('limits', () => {
  test.each([
    ['bytes', 'a'.repeat(4096), URLENCODED],
    ['entries', 'a=1&'.repeat(100), URLENCODED],
    [
      'entries',
      '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n',
      'multipart/form-data; boundary=b',
    ],
  ])('an endless body is refused for its %s', async (limit, chunk, type) => {
    const response = await send(endless(chunk), type)
    expect(response.status).toBe(413)
    expect(await response.text()).toContain(`limits.${limit}`)
  })

  test.each(['bytes', 'entries', 'fileBytes'])('%s of NaN or text allows nothing', async (name) => {
    for (const limit of [Number.NaN, '1mb']) {
      const { app, post } = mount(form, { limits: { [name]: limit } })
      app.onError((error, c) => c.text(error.message, 500))
      expect((await post(new FormData())).html).toContain(`\`limits.${name}\` must be a number`)
    }
  })

  test('a declared length is refused before any is read', async () => {
    const silent = new ReadableStream({ pull: () => new Promise(() => {}) })
    expect((await send(silent, URLENCODED, {}, { 'Content-Length': '1048577' })).status).toBe(413)
  })

  test('are exact, and can be raised', async () => {
    const entries = (count) => Array(count).fill('a=1').join('&')
    const bytes = (count) => `a=${'x'.repeat(count - 2)}`
    const status = async (body, limits) => (await send(body, URLENCODED, { limits })).status
    expect([await status(entries(10_000)), await status(entries(10_001))]).toEqual([200, 413])
    expect([await status(bytes(2 ** 20)), await status(bytes(2 ** 20 + 1))]).toEqual([200, 413])
    expect(await status(entries(10_001), { entries: 20_000 })).toBe(200)
    expect(await status(bytes(2 ** 21), { bytes: 2 ** 21 })).toBe(200)
  })
})

test('a malformed body gets 400 and another media type 415, each with the reason', async () => {
  const malformed = await send('nonsense', 'multipart/form-data; boundary=b')
  expect([malformed.status, await malformed.text()]).toEqual([
    400,
    expect.stringContaining('malformed'),
  ])
  const json = await send('{}', 'application/json')
  expect([json.status, await json.text()]).toEqual([415, expect.stringContaining(URLENCODED)])
})

test('text that is not UTF-8 is refused rather than garbled, but a stray % is text', async () => {
  expect((await send('a=caf%E9', URLENCODED)).status).toBe(400)
  expect(await (await send('a=100%+%C3%A9', URLENCODED)).json()).toMatchObject({ a: '100% é' })
})

describe.each(['urlencoded', 'multipart'])('a %s body', (encoding) => {
  const body = () => {
    const entries = encoding === 'multipart' ? new FormData() : new URLSearchParams()
    for (const tag of ['x', 'y']) entries.append('tags', tag)
    entries.append('a', 'é +&=')
    return entries
  }
  const data = { a: 'é +&=', tags: ['x', 'y'] }

  test.each(['parseBody', 'formData', 'text', 'arrayBuffer'])(
    'is read after the host called %s',
    async (method) => {
      const host = new Hono().use((c, next) => c.req[method]().then(next))
      expect((await mount(form, {}, host).post(body())).data).toEqual(data)
    },
  )

  test('can be read again by the host', async () => {
    const onSubmit = async (_, c) => c.json(await c.req.parseBody({ all: true }))
    expect((await mount(form, { onSubmit }).post(body())).data).toEqual(data)
  })
})
