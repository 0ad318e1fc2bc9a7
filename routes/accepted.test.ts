import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { expect, test } from 'vitest'
import { defineForm, field, formRoutes } from '../index.ts'

const form = defineForm('note', { text: field.text({ required: true }) })

/** The names of the cookies that the reply to a browser's submit sets. */
const cookiesAfter = async (onSubmit, text = 'Hello') => {
  // This middleware reads `c.res` before the handler runs.
  const app = new Hono().use(cors()).route('/', formRoutes(form, { onSubmit }))
  const response = await app.request('/', {
    method: 'POST',
    headers: { Accept: 'text/html' },
    body: new URLSearchParams({ _page: crypto.randomUUID(), text }),
  })
  return response.headers.getSetCookie().map((line) => line.split('=', 1)[0])
}

test('only an accepted submit says so', async () => {
  expect(await cookiesAfter((_, c) => c.text('Saved'))).toEqual(['hf-accepted'])
  expect(await cookiesAfter((_, c) => c.text('Saved'), '')).toEqual([])
  expect(await cookiesAfter((_, c) => c.text('Down', 503))).toEqual([])
})

test("the handler's own cookies stay, however it sets them", async () => {
  const onContext = (_, c) => {
    setCookie(c, 'own', '1')
    return c.text('Saved')
  }
  const onReply = () => new Response('Saved', { headers: { 'Set-Cookie': 'own=1' } })
  expect(await cookiesAfter(onContext)).toEqual(['own', 'hf-accepted'])
  expect(await cookiesAfter(onReply)).toEqual(['own', 'hf-accepted'])
})
