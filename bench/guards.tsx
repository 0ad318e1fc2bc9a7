// What it costs to ask the author's page first: fragments of a form with a `page`, and of one with none.
import assert from 'node:assert/strict'
import { Hono } from 'hono'
import { Form, formRoutes } from '../index.ts'
import { form } from './contestants/toolkit.tsx'
import { median, race, ratio } from './measure.ts'

const page = (form, c) =>
  c.html(
    <html lang="en">
      <head>
        <title>{form.pageTitle}</title>
      </head>
      <body>
        <nav>
          {Array.from({ length: 10 }, (_, at) => (
            <a href={`/${at}`}>Page {at}</a>
          ))}
        </nav>
        <Form form={form} />
      </body>
    </html>,
  )

const app = new Hono().route('/plain', formRoutes(form)).route('/page', formRoutes(form, { page }))

const body = 'email=name'
const headers = {
  'Content-Type': 'application/x-www-form-urlencoded',
  'Content-Length': `${body.length}`,
  'HX-Request': 'true',
}

const validating = (path: string) => async () => {
  const response = await app.request(`${path}?_validate=email`, { method: 'POST', body, headers })
  assert.equal(response.status, 200)
  return ''
}

const times = await race({ 'no page': validating('/plain'), 'a page': validating('/page') }, 21)

console.table(
  Object.fromEntries(
    Object.entries(times).map(([name, samples]) => [
      name,
      {
        'CPU µs': Math.round(median(samples)),
        'times as long': Number(ratio(samples, times['no page']).toFixed(1)),
      },
    ]),
  ),
)
