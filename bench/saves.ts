// A valid post from a page, up to its redirect, against a handler that only validates it.
import assert from 'node:assert/strict'
import { Hono } from 'hono'
import { formRoutes } from '../index.ts'
import { open } from '../test/page.ts'
import { judge } from './contestants/by-hand.ts'
import { form } from './contestants/toolkit.tsx'
import { median, race, ratio } from './measure.ts'
import { SELECTS, TEXTS } from './workload.ts'

const record = {
  ...Object.fromEntries(TEXTS.map((name) => [name, `Value of ${name}`])),
  ...Object.fromEntries(SELECTS.map((name, i) => [name, i + 1])),
  email: 'name@example.com',
}
const onSubmit = (_, c) => c.redirect('/saved', 303)

const app = new Hono()
  .route('/new', formRoutes(form, { onSubmit }))
  .route('/edit', formRoutes(form, { initial: () => record, onSubmit }))
  .post('/lean', async (c) => {
    const { errors } = judge(await c.req.text())
    return Object.keys(errors).length > 0 ? c.body(null, 422) : c.redirect('/saved', 303)
  })

/** Each post is from a page of its own, so none is a repeat. */
const postsTo = (url: string, page) => {
  const template = `${page.fill({ ...record, texta: 'Changed' }).body}`
  return async () => {
    const body = template.replace(/[\da-f-]{36}/, crypto.randomUUID())
    const headers = {
      'Content-Type': 'application/x-www-form-urlencoded',
      'Content-Length': `${body.length}`,
      Cookie: 'session=1',
    }
    const { status } = await app.request(url, { method: 'POST', body, headers })
    assert.equal(status, 303)
    return ''
  }
}

const blank = await open(app, '/new')
const times = await race(
  {
    lean: postsTo('/lean', blank),
    'new record': postsTo('/new', blank),
    edit: postsTo('/edit', await open(app, '/edit')),
  },
  21,
)

console.table(
  Object.fromEntries(
    Object.entries(times).map(([name, samples]) => [
      name,
      {
        'CPU µs': Math.round(median(samples)),
        'times as long': Number(ratio(samples, times.lean).toFixed(1)),
      },
    ]),
  ),
)
