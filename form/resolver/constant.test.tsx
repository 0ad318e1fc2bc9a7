import { Hono } from 'hono'
import { useRequestContext } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import { defineForm, defineKind, field, formRoutes } from '../../index.ts'
import { withoutPageId } from '../../test/page.ts'

/** Gives the page at a URL, after it has been drawn often enough elsewhere to be remembered. */
const pages = (fields, settings = {}) => {
  const routes = formRoutes(defineForm('f', fields, settings), {
    initial: (c) => c.req.query(),
  })
  const app = new Hono().route('/:place', routes)
  const get = async (url) => (await app.request(url)).text()
  return async (url) => {
    for (let i = 0; i < 3; i++) await get('/first')
    return get(url)
  }
}

const blankFields = () => ({
  name: field.text({ required: true, maxLength: 9, hint: 'A & B' }),
  size: field.select({ options: ['S', { value: 'M', label: 'M', default: true }] }),
  colour: field.radio({ options: ['Red', 'Blue'] }),
  tags: field.checkboxes({ options: ['a', 'b'], readOnly: true }),
  place: field.group({ town: field.text() }),
  more: field.section({ day: field.date() }),
})

test.each(['/second', '/a&b?x=1', '/first?name=Typed&size=S&day=2024-02-26'])(
  'the page at %s is the one that a new process would draw',
  async (url) => {
    const initial = (c) => c.req.query()
    const fresh = new Hono().route(
      '/:place',
      formRoutes(defineForm('f', blankFields()), { initial }),
    )
    const [cached, first] = [
      await pages(blankFields())(url),
      await (await fresh.request(url)).text(),
    ]
    expect(withoutPageId(cached)).toBe(withoutPageId(first))
  },
)

const placeIn = (c) => `at-${c.req.param('place')}`
const Place = () => placeIn(useRequestContext())
const own = (kind) => defineKind({ name: 'own', ...kind })

test.each([
  ['label', field.text({ label: (_, c) => placeIn(c) })],
  ['hint', field.text({ hint: <Place /> })],
  ['default', field.text({ default: placeIn })],
  ['initialFrom', field.text({ initialFrom: (_, c) => placeIn(c) })],
  ['widget', field.text({ widget: () => <Place /> })],
  ['loader', field.select({ options: (_, c) => [placeIn(c)] })],
  ['control', own({ control: ({ field }) => placeIn(field.c) })()],
  [
    'content',
    own({
      cacheable: true,
      control: ({ children }) => children,
      content: ({ field }) => placeIn(field.c),
    })(),
  ],
  [
    'section',
    field.section(
      { a: field.text({ label: 'at-second' }) },
      { when: (_, c) => placeIn(c) === 'at-second' },
    ),
  ],
])('a %s still reads each request', async (_, it) => {
  const page = pages({ it })
  expect(await page('/second')).toContain('at-second')
  expect(await page('/third')).not.toContain('at-second')
})

test('so do a template and a function as a message', async () => {
  const templates = { field: ({ control }) => [control, <Place />] }
  expect(await pages({ it: field.text() }, { templates })('/second')).toContain('at-second')

  let calls = 0
  const messages = { prompt: () => `call-${++calls}` }
  const html = await pages({ it: field.select({ options: ['a'] }) }, { messages })('/second')
  expect(html).toContain(`call-${calls}<`)
  expect(calls).toBeGreaterThanOrEqual(4)
})
