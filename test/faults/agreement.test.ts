// htmx only shortens the trip: what a fragment swaps in is what the whole page would have held.
import * as fc from 'fast-check'
import { serialize } from 'parse5'
import { expect, test } from 'vitest'
import { createApp, widgets } from './app.tsx'
import { holds, locale, nameNear, pairs, text } from './arbitraries.ts'
import { attribute, elementsIn, elementsOf, requestersIn, swappedInto } from './page.ts'

const app = createApp()

const post = (url: string, sent: string[][], locale: string) =>
  app.request(url, {
    method: 'POST',
    body: new URLSearchParams(sent),
    headers: { 'X-Locale': locale },
  })

const read = async (response: Response) => {
  const elements = elementsOf(await response.text())
  const byId = new Map(elements.map((element) => [`#${attribute(element, 'id')}`, element]))
  return { elements, byId }
}

const blank = await read(await app.request('/form'))
const names = blank.elements.flatMap((element) => attribute(element, 'name') ?? [])
const LINKED = `country region towns radio other tick extra.note extra._off password again email url
  items.k1.maker items.k1.model items.k1.amount items.k1.tags.0`.split(/\s+/)

const input = fc.tuple(
  pairs(nameNear(names.filter((name) => !name.startsWith('_'))), text),
  pairs(fc.constantFrom(...LINKED), fc.oneof(fc.constantFrom('a', 'b', 'a1'), text)),
  locale,
)

/** Makes the page's own requests of one kind, each with only the fields that it includes. */
const expectAgreement = async (kind: RegExp, sent: string[][], locale: string) => {
  const { elements, byId } = await read(await post('/form', sent, locale))
  const requesters = requestersIn(elements).filter(({ url }) => kind.test(url))
  expect(requesters.length).toBeGreaterThan(2)
  for (const { element, url } of requesters) {
    const included = `${attribute(element, 'hx-include')}`
      .split(',')
      .filter((selector) => selector.endsWith('-_field'))
      .map((selector) => selector.slice('#everything-'.length, -'-_field'.length))
      .map((id) => `${id.replaceAll('-', '.')}.`)
    const own = sent.filter(([name]) => included.some((field) => `${name}.`.startsWith(field)))
    const reply = await post(url, own, locale)
    const target = byId.get(`${attribute(element, 'hx-target')}`)
    if (!target) throw new Error(`${url} has no target`)
    expect(swappedInto(target, await reply.text()), url).toBe(serialize(target))
  }
}

test('refreshed options are those of the page after Update', () =>
  holds(input, 30, ([some, linked, locale]) =>
    expectAgreement(/_options=/, [...some, ...linked, ['_action', 'update']], locale),
  ))

test('a live verdict is that of the page after Submit', () =>
  holds(input, 20, ([some, linked, locale]) => {
    // Only a submit judges a blank row, an unfinished search or a half-chosen date.
    const sent = [...some, ...linked, ['items.k1.id', '1']].filter(
      ([name]) => !/\._search$|^items\.(?!k1(\.|$))/.test(name),
    )
    return expectAgreement(/_validate=(?!dateSelect)[^&]*$/, sent, locale)
  }))

test('a field that appears or goes is as on the page after Update', () =>
  holds(fc.tuple(input, fc.boolean()), 20, async ([[, linked, locale], wasShown]) => {
    const sent = linked.filter(([name]) => !name.startsWith('extra'))
    if (!wasShown) sent.push(['extra._off', ''])
    const { byId } = await read(await post('/form', [...sent, ['_action', 'update']], locale))
    const reply = await post('/form?_form=everything&_when=extra', sent, locale)
    const body = byId.get('#everything-extra-_body') as never
    if (byId.has('#everything-extra-_field') === wasShown) {
      expect(reply.headers.get('HX-Reswap')).toMatch(/^none/)
    } else {
      // The fragment is not sent the field's entries, so the script fills in what it holds.
      const filled = (await reply.text()).replace('_held" value=""', '_held" value="[]"')
      expect(swappedInto(body, filled)).toBe(serialize(body))
    }
  }))

test('a redrawn widget is as on the page', () => {
  const keys = ['', ...'.q .sort .page .size .kind .open .1 .2'.split(' ')]
  const state = pairs(
    fc.constantFrom(...widgets.flatMap(({ id }) => keys.map((k) => id + k))),
    text,
  )
  return holds(state, 15, async (sent) => {
    const url = `/widgets?${new URLSearchParams(sent)}`
    const { byId } = await read(await app.request(url))
    for (const { id } of widgets) {
      const body = byId.get(`#hf-${id}--_body`) as never
      const reply = await app.request(`${url}&_widget=${id}`)
      expect(elementsIn(body)).not.toEqual([])
      expect(swappedInto(body, await reply.text()), id).toBe(serialize(body))
    }
  })
})
