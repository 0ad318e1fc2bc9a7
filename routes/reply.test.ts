import { expect, test } from 'vitest'
import { defineForm, field, formRoutes, invalid } from '../index.ts'

const BROWSER = { Accept: 'text/html' }

const post = (options, onSubmit, headers, name = 'x') =>
  formRoutes(defineForm('f', { name: field.text() }, options), { onSubmit }).request('/', {
    method: 'POST',
    body: new URLSearchParams({ name }),
    headers,
  })

test('onSubmit keeps its own HX-Reswap', async () => {
  const onSubmit = (_, c) => c.html('ok', 200, { 'HX-Reswap': 'afterend' })
  const response = await post({ htmxSubmit: true }, onSubmit, { 'HX-Request': 'true' })
  expect(response.headers.get('HX-Reswap')).toBe('afterend')
})

test.each([
  [true, (c) => c.body('a', 200, { 'Content-Disposition': 'attachment' })],
  [true, (c) => c.body('a', 200, { 'Content-Type': 'text/csv' })],
  [true, (c) => c.body(null, 204)],
  [true, (c) => c.redirect('/report.pdf?v=2', 303)],
  [false, (c) => c.redirect('/thanks', 303)],
  [false, (c) => c.html('ok')],
])('a browser gets a cookie only if its page will stay: %s, %s', async (stays, reply) => {
  const cookie = async (headers) =>
    (await post({}, (_, c) => reply(c), headers)).headers.has('Set-Cookie')
  expect([await cookie(BROWSER), await cookie({})]).toEqual([stays, false])
})

test('too many rows give a page to a browser as well', async () => {
  const form = defineForm('f', { tags: field.rows(field.text()) }, { limits: { rows: 1 } })
  const body = new URLSearchParams('tags.a=1&tags.b=2')
  const page = await formRoutes(form).request('/', { method: 'POST', body, headers: BROWSER })
  expect(page.status).toBe(413)
  expect(await page.text()).toContain('<h1>This is too much to send at once</h1>')
})

test('a body over the limit gives a page to a browser, and the reason to others', async () => {
  const send = (headers) => post({ limits: { bytes: 9 } }, undefined, headers, 'x'.repeat(20))
  const [page, plain] = [await send(BROWSER), await send({})]
  expect([page.status, plain.status]).toEqual([413, 413])
  expect(await page.text()).toContain('<h1>This is too much to send at once</h1>')
  expect(await plain.text()).toBe('The form is larger than the limit of 9 bytes (limits.bytes).')
})

test.each([
  ['http://localhost/?a=1', false],
  ['http://localhost/dashboard', true],
])('errors sent by htmx retitle only the form’s own page: %s', async (shown, isIgnored) => {
  const headers = { 'HX-Request': 'true', 'HX-Current-URL': shown }
  const response = await post({ htmxSubmit: true }, () => invalid('No'), headers)
  expect(response.headers.get('HX-Reswap')).toContain(`ignoreTitle:${isIgnored}`)
})
