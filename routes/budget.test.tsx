import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { defineForm, Form, field, formDefaults, formRoutes, loadForm, validate } from '../index.ts'
import { de } from '../locales/index.ts'
import { defineWidget, Widget } from '../widgets/index.ts'

const options = Array.from({ length: 100 }, (_, i) => `Option ${i}`)
const fields = { name: field.text({ required: true }), rows: field.rows(field.select({ options })) }
const form = defineForm('f', fields)
const small = { limits: { markup: 50_000 } }

const post = (app: Hono, rows: number, headers = {}) => {
  const body = new URLSearchParams(Array.from({ length: rows }, (_, i) => [`rows.${i}`, '']))
  return app.request('/', { method: 'POST', body, headers })
}

describe('limits.markup', () => {
  test.each([
    ['formRoutes', formRoutes(form, small)],
    ['defineForm', formRoutes(defineForm('f', fields, small))],
    ['formDefaults', new Hono().use(formDefaults(small)).route('/', formRoutes(form))],
  ])('is set by %s', async (_, app) => {
    expect((await post(app, 2)).status).toBe(422)
    const refused = await post(app, 20)
    expect(refused.status).toBe(413)
    expect(await refused.text()).toContain('50000 characters (limits.markup)')
  })

  test('is raised for one form', async () => {
    const routes = formRoutes(form, { limits: { markup: 500_000 } })
    expect((await post(new Hono().use(formDefaults(small)).route('/', routes), 20)).status).toBe(
      422,
    )
  })

  test('throws if it is NaN', async () => {
    const app = formRoutes(form, { limits: { markup: Number.NaN } })
    app.onError((error, c) => c.text(error.message, 500))
    expect(await (await post(app, 1)).text()).toContain('limits.markup')
  })

  test('does not bind validate()', async () => {
    const input = { name: 'a', rows: Array(500).fill('Option 1') }
    expect((await validate(defineForm('f', fields, small), input)).success).toBe(true)
  })
})

describe('on a page of the author’s', () => {
  const slow = defineWidget('slow', {
    draw: async (view) => {
      await new Promise((resume) => setTimeout(resume))
      return <a {...view.link({ '': 1 })}>Next</a>
    },
  })
  const app = new Hono()
    .use(formDefaults({ ...small, locale: 'de', catalogues: { de } }))
    .get('/', async (c) => {
      const copies = Array.from({ length: Number(c.req.query('copies')) }, (_, instance) =>
        loadForm(form, c, { instance }),
      )
      const forms = (await Promise.all(copies)).map((copy) => <Form form={copy} />)
      return c.html(
        <main>
          <Widget of={slow} c={c} />
          {forms}
        </main>,
      )
    })

  test('all forms and widgets share the budget, and a browser gets a page in its language', async () => {
    const headers = { Accept: 'text/html' }
    expect((await app.request('/?copies=2', { headers })).status).toBe(200)
    const refused = await app.request('/?copies=20', { headers })
    expect(refused.status).toBe(413)
    expect(refused.headers.get('Content-Type')).toContain('text/html')
    const page = await refused.text()
    expect(page).toContain(`<h1>${de.tooLarge}</h1>`)
    expect(page).toContain('limits.markup')
  })
})
