import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { defineForm, field, formDefaults, formRoutes } from '../index.ts'
import { mount } from '../test/mount.ts'

const fields = { tags: field.rows(field.text()) }

test('a limit that is not a number lets nothing through', async () => {
  const app = new Hono().onError((error, c) => c.text(error.message, 500))
  const client = mount(defineForm('f', fields), { limits: { rows: Number.NaN } }, app)
  expect((await client.post('tags.0=a')).html).toContain('`limits.rows` must be a number')
  for (const it of [
    field.text({ maxLength: Number.NaN }),
    field.rows(fields, { max: Number.NaN }),
  ]) {
    expect(() => defineForm('f', { it })).toThrow('field "it" has a mistake')
  }
})

test("an undefined limit leaves the app's in force", async () => {
  const app = new Hono().use(formDefaults({ limits: { bytes: 5 } }))
  const limits = { bytes: undefined }
  const client = mount(defineForm('f', fields, { limits }), { limits }, app)
  expect((await client.post('tags.0=too+long')).status).toBe(413)
})

describe.each([
  ['strict', 'loose'],
  ['loose', 'strict'],
])('a %s form, then a %s one on the same path', (...order) => {
  const guards = {
    strict: { limits: { bytes: 50, entries: 4, rows: 1 } },
    loose: { trustedOrigins: ['https://partner.example'] },
  }
  // An error handler makes Hono wrap the routes' handlers.
  const pages = new Hono().onError((error) => error.getResponse())
  for (const id of order) {
    const onSubmit = (_, c) => c.text(id)
    pages.route('/', formRoutes(defineForm(id, fields), { ...guards[id], onSubmit }))
  }
  const app = new Hono().route('/page', pages)
  const post = async (body, headers) => {
    const init = { method: 'POST', body: new URLSearchParams(body), headers }
    const response = await app.request('/page', init)
    return response.ok ? response.text() : response.status
  }

  test.each([`tags.0=${'a'.repeat(99)}`, 'a&b&c&d&e&f', 'tags.0=a&tags.1=b'])(
    'each has its own limits for %s',
    async (body) => {
      expect(await post(`${body}&_form=loose`)).toBe('loose')
      expect(await post(`${body}&_form=strict`)).toBe(413)
      expect(await post(body)).toBe(order[0] === 'loose' ? 'loose' : 413)
    },
  )

  test('each trusts its own origins', async () => {
    const from = (Origin) => ({ Origin, 'Sec-Fetch-Site': 'cross-site' })
    expect(await post('_form=loose', from('https://partner.example'))).toBe('loose')
    expect(await post('_form=strict', from('https://partner.example'))).toBe(403)
    expect(await post('_form=loose', from('https://other.example'))).toBe(403)
  })
})

test("a phone's photo that is too big for its field gets that field's error", async () => {
  const form = defineForm('f', { title: field.text(), photo: field.file({ maxSize: 2_000_000 }) })
  const send = (size, options) => {
    const body = new FormData()
    body.set('title', 'Harbour')
    body.set('photo', new File([new Uint8Array(size)], 'photo.jpg'))
    return mount(form, options).post(body)
  }
  const { status, html, errors } = await send(6_000_000)
  expect([status, errors]).toEqual([422, [expect.stringContaining('photo.jpg')]])
  expect(html).toContain('value="Harbour"')
  expect((await send(27_000_000)).status).toBe(413)
  expect((await send(6_000_000, { limits: { fileBytes: 2_000_000 } })).status).toBe(413)
})
