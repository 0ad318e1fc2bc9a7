import { Hono } from 'hono'
import { Suspense } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import { FileViewer } from '../files/index.ts'
import { defineForm, Form, field, loadForm } from '../index.ts'
import { mount } from '../test/mount.ts'
import { defineLazy, Widget, widgetRoutes } from '../widgets/index.ts'

const PRIVATE = 'private, no-store'
const cacheOf = ({ headers }) => headers.get('Cache-Control')
const named = defineForm('f', { name: field.text({ required: true }) })
const initial = () => ({ name: 'Ada' })

test('a page with a record is private, also after a failed post', async () => {
  const { get, post } = mount(named, { initial })
  expect([cacheOf(await get()), cacheOf(await post({ name: '' }))]).toEqual([PRIVATE, PRIVATE])
})

test.each([
  ['a default', field.text({ default: (c) => c.req.path })],
  ['a loader', field.select({ options: () => ['Acme'] })],
  ['a loader in a row', field.rows(field.select({ options: () => ['Acme'] }))],
  ['a hint', field.text({ hint: (_, c) => c.req.path })],
  ['a condition', field.text({ when: () => false })],
  ['a captcha', field.captcha()],
])('a blank page with %s that may be one visitor’s is private', async (_, one) => {
  const { get } = mount(defineForm('f', { one }, { secret: 'long and random' }))
  expect(cacheOf(await get())).toBe(PRIVATE)
})

test('a page that is the same for everyone may be kept, and Back can return to its posts', async () => {
  const country = field.select({ required: true, options: ['A'] })
  const region = field.select({ dependsOn: { country }, options: () => ['B'] })
  const { get, post } = mount(defineForm('f', { country, region, photo: field.file() }))
  expect([cacheOf(await get()), cacheOf(await post({}))]).toEqual([null, null])
})

const lazy = defineLazy('lazy', { label: 'more', content: 'More' })
const pages = {
  loadForm: (app, reply) =>
    app.get('/', async (c) =>
      reply(c, <Form form={await loadForm(named, c, { initial: initial() })} />),
    ),
  widget: (app, reply) =>
    app.get('/', widgetRoutes(lazy), (c) => reply(c, <Widget of={lazy} c={c} />)),
}

test.each(Object.keys(pages))(
  'a page with %s is private, unless its author says otherwise',
  async (name) => {
    const cacheWith = async (reply, before = (_, next) => next()) =>
      cacheOf(await pages[name](new Hono().use(before), reply).request('/'))
    const streamed = (c, content) => c.render(<Suspense fallback="…">{content}</Suspense>)
    expect(await cacheWith(streamed, jsxRenderer(undefined, { stream: true }))).toBe(PRIVATE)
    expect(
      await cacheWith((c, content) => c.html(content, 200, { 'Cache-Control': 'max-age=5' })),
    ).toBe('max-age=5')
    const setFirst = (c, next) => {
      c.header('Cache-Control', 'max-age=6')
      return next()
    }
    expect(await cacheWith((c, content) => c.html(content), setFirst)).toBe('max-age=6')
  },
)

test('an edit page keeps its author’s header', async () => {
  const page = (form, c) => c.html(<Form form={form} />, 200, { 'Cache-Control': 'private' })
  expect(cacheOf(await mount(named, { initial, page }).get())).toBe('private')
})

test('what else passes through a widget’s middleware is left alone', async () => {
  const app = new Hono().use(widgetRoutes(lazy)).get('/', (c) => c.text('A file'))
  expect(cacheOf(await app.request('/'))).toBe(null)
})

test('a page with a file in the viewer is private', async () => {
  const app = new Hono().get('/', (c) => c.html(<FileViewer c={c} file="Salaries" />))
  expect(cacheOf(await app.request('/'))).toBe(PRIVATE)
})
