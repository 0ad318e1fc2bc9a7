import { Hono } from 'hono'
import { jsxRenderer } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import { defineForm, field, formRoutes } from '../../index.ts'
import { Flash, flash } from './flash.tsx'

const note = defineForm('note', { text: field.text() }, { htmxSubmit: true })

const app = new Hono()
  .use(jsxRenderer(({ children }, c) => <main>{[<Flash c={c} />, children]}</main>))
  .get('/', (c) => c.render(<Flash c={c} />))
  .get('/at-once', (c) => {
    flash(c, 'Half \ud83d')
    return c.render('')
  })
  .route(
    '/note',
    formRoutes(note, {
      onSubmit: ({ text }, c) => {
        flash(c, text ?? '')
        return c.redirect('/', 303)
      },
    }),
  )

const cookieAfter = async (text: string, headers = {}) => {
  const body = new URLSearchParams({ text })
  const response = await app.request('/note', { method: 'POST', body, headers })
  return `${response.headers.getSetCookie()[0]?.split(';')[0]}`
}

test.each([{}, { 'HX-Request': 'true' }])('shows once, as text, after %j', async (headers) => {
  const Cookie = await cookieAfter('<b>Zoë; 100%</b>', headers)
  const response = await app.request('/', { headers: { Cookie } })
  expect((await response.text()).match(/role="status".*?<\/p>/g)).toEqual([
    expect.stringContaining('>&lt;b&gt;Zoë; 100%&lt;/b&gt;<'),
  ])
  expect(response.headers.getSetCookie()).toEqual([expect.stringMatching(/^hf-flash=; Max-Age=0/)])
  expect(response.headers.get('Cache-Control')).toContain('no-store')
})

test('leaves a page without a notice alone', async () => {
  const response = await app.request('/')
  expect(await response.text()).toContain('<main></main>')
  expect(response.headers.getSetCookie()).toEqual([])
})

test('cuts a text that no cookie could hold', async () => {
  expect((await cookieAfter('😀'.repeat(2000))).length).toBeLessThan(4000)
})

test('shows in the same request, and then not again', async () => {
  const response = await app.request('/at-once')
  expect(await response.text()).toContain('Half \uFFFD')
  expect(response.headers.getSetCookie().at(-1)).toContain('Max-Age=0')
})
