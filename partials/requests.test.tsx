import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { defineForm, defineKind, field, formRoutes } from '../index.ts'
import { mount, optionsOf } from '../test/mount.ts'
import { defineLazy, treeField, Widget, widgetRoutes } from '../widgets/index.ts'

const options = ['a', 'b']
const childOf = (parent) =>
  field.select({ dependsOn: { parent }, options: ({ parent }) => [`${parent}1`] })

const requestFor = (html, asked) => {
  const [, method, url] = new RegExp(`hx-(get|post)="([^"]*${asked})"`).exec(html)
  return { method, url: url.replaceAll('&amp;', '&') }
}

test.each([
  ['get', 'select', field.select({ options })],
  ['get', 'radio', field.radio({ options })],
  ['get', 'checkbox', field.checkbox()],
  ['get', 'chooser', field.chooser({ options })],
  ['get', 'dateSelect', field.dateSelect()],
  ['post', 'select for a card', field.select({ options, attrs: { autocomplete: 'cc-exp-month' } })],
  ['post', 'tree', treeField({ nodes: [{ value: 'a', label: 'A' }] })],
  ['post', 'text', field.text()],
  ['post', 'integer', field.integer()],
  ['post', 'hidden', field.hidden()],
  ['post', 'checkboxes', field.checkboxes({ options })],
  ['post', 'commaSelect', field.commaSelect({ options })],
  ['post', 'unlisted select', field.select({ options, unlisted: true })],
  [
    'post',
    'select with a widget',
    field.select({ options, widget: ({ attrs }) => <input {...attrs} /> }),
  ],
  ['post', 'group with a text', field.group({ one: field.select({ options }), two: field.text() })],
  ['post', 'kind of the author’s', defineKind({ name: 'pin', read: (text) => text })()],
])('a child is fetched by %s when its parent is a %s', async (method, _, parent) => {
  const { html } = await mount(defineForm('f', { parent, child: childOf(parent) })).get()
  expect(requestFor(html, '_options=child').method).toBe(method)
})

test.each(['cc-number', 'billing cc-csc', 'one-time-code'])(
  'a GET form cannot have a field for %s',
  (autocomplete) => {
    const define = (autocomplete) =>
      defineForm('f', { card: field.text({ autocomplete }) }, { method: 'get' })
    expect(() => define(autocomplete)).toThrow('field "card" cannot be sent in a URL')
    expect(define('off').id).toBe('f')
  },
)

test('a chooser posts its search', async () => {
  const { html } = await mount(defineForm('f', { who: field.chooser({ options }) })).get()
  expect(requestFor(html, '_options=who').method).toBe('post')
})

const parent = field.select({ options })
const chain = defineForm('f', { id: field.hidden(), parent, child: childOf(parent) })

const orders = {
  given: (pairs) => pairs,
  sorted: (pairs) => pairs.toSorted(),
  reversed: (pairs) => pairs.toReversed(),
}

test.each(Object.keys(orders))(
  'the page’s parameters are told from the values, in %s order',
  async (order) => {
    const { get } = mount(chain)
    const { html } = await get('?id=7&parent=a&Tab=2')
    const ask = (asked, values) => {
      const pairs = `${requestFor(html, asked).url.split('?')[1]}${values}`.split('&')
      return get(`?${orders[order](pairs).join('&')}`)
    }
    for (const values of ['&_.parent=b', '&parent=b']) {
      expect(optionsOf((await ask('_options=child', values)).html)).toEqual(['*', 'b1'])
    }
    expect(optionsOf((await ask('_options=child', '')).html)).toEqual(['*'])
  },
)

test.each(Object.keys(orders))(
  'a new row’s requests keep the page’s parameters, in %s order',
  async (order) => {
    const kind = field.select({ options })
    const { get } = mount(
      defineForm('f', { id: field.hidden(), rows: field.rows({ kind, sort: childOf(kind) }) }),
    )
    const pairs = requestFor((await get('?id=7&tab=2')).html, '_row=rows')
      .url.split('?')[1]
      .split('&')
    const row = await get(`?${orders[order](pairs).join('&')}`)
    const { searchParams } = new URL(requestFor(row.html, '.sort').url, 'http://a')
    expect([searchParams.getAll('id'), searchParams.getAll('tab')]).toEqual([['7'], ['2']])
  },
)

const BROWSERS = [{ Accept: 'text/html,*/*' }, { 'Sec-Fetch-Mode': 'navigate' }]

test.each(BROWSERS)(
  'a browser that is sent to a fragment’s URL gets the page: %o',
  async (headers) => {
    const lazy = defineLazy('lazy', { label: 'more', content: 'More' })
    const app = new Hono()
      .route('/f', formRoutes(chain))
      .get('/w', widgetRoutes(lazy), (c) => c.html(<Widget of={lazy} c={c} />))
    const leadsTo = async (url) => (await app.request(url, { headers })).headers.get('Location')
    expect(await leadsTo('/f?tab=2&_form=f&_options=child&_.parent=a')).toBe('/f?tab=2')
    expect(await leadsTo('/f?_form=f&_validate=parent')).toBe('/f')
    expect(await leadsTo('/w?lazy=shown&_widget=lazy&_part=content')).toBe('/w?lazy=shown')
  },
)

test('a post that a redirect has made into a GET is refused, since its values are gone', async () => {
  const { get } = mount(chain)
  expect(
    (await get('?_form=f&_options=child', { 'HX-Request': 'true', 'HF-Posted': 'true' })).status,
  ).toBe(400)
})

test.each([
  ['parentNode', {}],
  ['tagName', { htmxSubmit: true }],
])('a field named %s, which would stop htmx, needs a prefix', (name, own) => {
  const define = (options) => defineForm('f', { [name]: field.text() }, options)
  expect(() => define(own)).toThrow('Give the form a prefix')
  expect(define({ ...own, prefix: 'f' }).id).toBe('f')
})
