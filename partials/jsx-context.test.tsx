// Wherever an author can pass JSX, it has Hono's context and may be async.
import { Hono } from 'hono'
import { createContext, Suspense, useContext } from 'hono/jsx'
import { jsxRenderer, useRequestContext } from 'hono/jsx-renderer'
import { describe, expect, test } from 'vitest'
import { defineForm, defineKind, Field, Form, field, formRoutes, wizardRoutes } from '../index.ts'
import { defineLazy, Widget, widgetRoutes } from '../widgets/index.ts'

const Path = () => <b>{useRequestContext().req.path}</b>
const Late = async ({ children }) => {
  const { path } = useRequestContext().req
  await new Promise((resolve) => setImmediate(resolve))
  return (
    <b>
      {path}
      {children}
    </b>
  )
}
const PARTS = {
  context: <Path />,
  async: <Late />,
  Suspense: (
    <Suspense fallback="Waiting">
      <Late />
    </Suspense>
  ),
}

const site = (fields, options = {}, { routes = formRoutes, stream = false, ...more } = {}) => {
  const app = new Hono().onError((error) => Promise.reject(error))
  app.use(jsxRenderer(({ children }) => <main>{children}</main>, { stream }))
  const page = (form, c) => c.render(<Form form={form} />)
  app.route('/:at', routes(defineForm('f', fields, options), { page, ...more }))
  return async (url, init) => (await app.request(url, init)).text()
}

describe.each(Object.entries(PARTS))('%s works in', (_, part) => {
  const expectIn = async (get, query = '', init = undefined) => {
    for (const path of ['/one', '/two']) {
      const html = await get(path + query, init)
      expect(html).toContain(`<b>${path}</b>`)
      expect(html).not.toMatch(/Waiting|hf-pending/)
    }
  }

  test.each([
    ['a hint', field.text({ hint: part })],
    ['markup', field.markup(part)],
    ['a format', field.display({ default: 1, format: () => part })],
    ['a computed format', field.computed({ value: () => 1, format: () => part })],
    ['a widget', field.text({ widget: ({ attrs }) => [<input {...attrs} />, part] })],
    ['a kind', defineKind({ name: 'own', control: () => part })()],
  ])('%s, on the page and in an added row', async (_, it) => {
    const get = site({ rows: field.rows({ it }, { layout: 'table' }) })
    await expectIn(get)
    await expectIn(get, '?_row=rows')
  })

  test.each([
    { title: part },
    { intro: part },
    { caption: part },
    { buttons: [{ label: part }] },
    { templates: { field: ({ control }) => [control, part] } },
    { templates: { form: ({ fields }) => [fields, part] } },
  ])('the form option %#', (options) => expectIn(site({ it: field.text() }, options)))

  test('a revealed field, a wizard and an own layout', async () => {
    const on = field.checkbox()
    const it = field.text({ hint: part, dependsOn: { on }, when: ({ on }) => on })
    await expectIn(site({ on, it }), '?_when=it&on=on&it._off=')
    const hinted = { it: field.text({ hint: part }) }
    await expectIn(
      site(hinted, {}, { routes: wizardRoutes, steps: [{ title: 'A', fields: ['it'] }] }),
    )
    const page = (form, c) =>
      c.render(
        <Form form={form}>
          <Field form={form} name="it" />
        </Form>,
      )
    await expectIn(site(hinted, {}, { page }))
  })

  test('the default page', () =>
    expectIn(site({ it: field.text({ hint: part }) }, {}, { page: undefined })))

  test("a live widget's fragment", () => {
    const lazy = defineLazy('w', { label: 'More', content: part })
    const app = new Hono().get('/:at', widgetRoutes(lazy), (c) =>
      c.html(<Widget of={lazy} c={c} />),
    )
    return expectIn(async (url) => (await app.request(url)).text(), '?w=shown&_widget=w')
  })
})

test('an async template can hold an async hint', async () => {
  const templates = { field: ({ hint }) => <Late>{hint}</Late> }
  const html = await site({ it: field.text({ hint: <Late /> }) }, { templates })('/a')
  expect(html).toMatch(/<b>\/a<div[^>]*><b>\/a<\/b><\/div><\/b>/)
})

test("a page's own context reaches into the form", async () => {
  const Tone = createContext('none')
  const Hint = () => <i>{useContext(Tone)}</i>
  const page = (form, c) =>
    c.render(
      <Tone.Provider value="warm">
        <Form form={form} />
      </Tone.Provider>,
    )
  expect(await site({ it: field.markup(<Hint />) }, {}, { page })('/a')).toContain('<i>warm</i>')
})

test('a streamed page gets the fallback first, and then the content', async () => {
  const html = await site({ it: field.markup(PARTS.Suspense) }, {}, { stream: true })('/a')
  expect(html).toMatch(/Waiting.*<\/form>.*<b>\/a<\/b>/s)
})

test('a function as a message runs on every request, wherever it is said', async () => {
  let count = 0
  const get = site(
    { rows: field.rows(field.text()) },
    { messages: { add: () => `Add ${++count}` } },
  )
  const said = async () => /Add (\d+)/.exec(await get('/a'))[1]
  expect(new Set([await said(), await said(), await said()]).size).toBe(3)
})
