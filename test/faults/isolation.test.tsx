// Markup is cached, so each test asks whether one request can leave a trace in another's reply.

import { setImmediate as turn } from 'node:timers/promises'
import * as fc from 'fast-check'
import { Hono } from 'hono'
import { jsxRenderer, useRequestContext } from 'hono/jsx-renderer'
import { defineForm, Form, field, formDefaults, formRoutes, wizardRoutes } from 'hono-htmx-forms'
import { catalogues } from 'hono-htmx-forms/locales'
import { bootstrap } from 'hono-htmx-forms/themes'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { withoutPageId } from '../page.ts'
import { holds } from './arbitraries.ts'

/** Names the visitor after a wait of their choosing, so that requests overtake each other. */
const mine = async (c, what: string) => {
  for (let turns = Number(c.req.header('X-Turns')); turns > 0; turns--) await turn()
  return `${what}-of-${c.req.param('visitor')}`
}
const words = (what: string) => (locale: string, c) => mine(c, `${locale}-${what}`)

const createApp = () => {
  const team = field.radio({ options: async (_, c) => ['shared', await mine(c, 'team')] })
  const fields = {
    name: field.text({
      required: true,
      label: words('label'),
      hint: words('hint'),
      schema: v.pipe(v.string(), v.minLength(3)),
      check: (_name, _parents, c) => mine(c, 'error'),
    }),
    team,
    fixed: field.select({ options: ['shared', 'other'] }),
    project: field.select({
      dependsOn: { team },
      options: async (_, c) => Object.freeze(['shared', await mine(c, 'project')]),
    }),
    reason: field.textarea({
      label: words('reason'),
      default: (c) => mine(c, 'default'),
      dependsOn: { team },
      when: ({ team }) => team === 'shared',
    }),
    tick: field.checkbox(),
    price: field.money({ currency: 'EUR', default: '1234.5' }),
    day: field.date(),
    month: field.month(),
    notes: field.rows(field.text(), { rowLabel: words('row'), max: 2 }),
  }
  const form = defineForm('form', fields, {
    title: words('title'),
    buttons: [{ label: words('button') }],
  })
  const options = { initial: async (c) => ({ name: await mine(c, 'initial') }) }
  const steps = [{ title: words('step'), fields: ['name', 'team', 'notes'] as const }]
  return new Hono()
    .use(formDefaults({ catalogues, locale: (c) => c.req.header('X-Locale') }))
    .use('/:visitor/themed', formDefaults({ theme: bootstrap }))
    .route('/:visitor/plain', formRoutes(form, options))
    .route('/:visitor/themed', formRoutes(form, options))
    .route('/:visitor/wizard', wizardRoutes(form, { ...options, steps }))
}

const NAMES = 'name team fixed project reason tick price day month notes.a notes.b'.split(' ')
const FRAGMENTS = ['_options=project', '_when=reason', '_validate=name', '_row=notes']

const visit = fc.record({
  path: fc.constantFrom('plain', 'themed', 'wizard'),
  locale: fc.constantFrom('en', 'de', 'ja', 'ar'),
  turns: fc.nat(3),
  fragment: fc.option(fc.constantFrom(...FRAGMENTS), { freq: 2 }),
  sent: fc.option(
    fc.dictionary(fc.constantFrom(...NAMES), fc.constantFrom('', '2', 'shared', 'text-of-@')),
  ),
})

const ask = async (app: Hono, { path, locale, turns, fragment, sent }, visitor: string) => {
  const query = `query-of-${visitor}${fragment ? `&_form=form&${fragment}` : ''}`
  const body = sent && `${new URLSearchParams(sent)}`.replaceAll('%40', visitor)
  const response = await app.request(`/${visitor}/${path}?${query}`, {
    method: sent ? 'POST' : 'GET',
    body: sent && new URLSearchParams(body),
    headers: { 'X-Locale': locale, 'X-Turns': `${turns}` },
  })
  expect(response.status).toBeLessThan(500)
  const html = withoutPageId(await response.text())
  // A new row's key is random.
  const key = /name="notes\.(n\w+)\._row"/.exec(html)?.[1]
  return key ? html.replaceAll(key, 'new') : html
}

test('among others at once, each visitor gets what a server of their own would give', () => {
  const shared = createApp()
  return holds(fc.array(visit, { minLength: 8, maxLength: 8 }), 8, async (visits) => {
    const replies = await Promise.all(visits.map((each, i) => ask(shared, each, `v${i}`)))
    for (const [i, each] of visits.entries()) {
      expect(replies[i]).toBe(await ask(createApp(), each, `v${i}`))
    }
  })
})

test('a page is full of its own visitor, and holds nothing of the one who filled the cache', async () => {
  const app = createApp()
  const sent = { name: 'text-of-@', team: 'shared' }
  const each = { path: 'plain', locale: 'en', turns: 0, fragment: null, sent }
  await ask(app, each, 'first')
  const html = await ask(app, each, 'second')
  expect(html).not.toContain('of-first')
  for (const what of 'label hint error team project reason row title button text query'.split(
    ' ',
  )) {
    expect(html).toContain(`${what}-of-second`)
  }
})

test('a language is still right after more languages than the caches keep', async () => {
  const app = createApp()
  const each = { path: 'plain', turns: 0, fragment: '_validate=price', sent: { price: 'x' } }
  const german = await ask(app, { ...each, locale: 'de' }, 'a')
  for (let i = 0; i < 250; i++) await ask(app, { ...each, locale: `fr-x-${i}` }, 'b')
  expect(await ask(app, { ...each, locale: 'fr' }, 'a')).not.toBe(german)
  expect(await ask(app, { ...each, locale: 'de' }, 'a')).toBe(german)
})

test('a template may read the request, and a message may change its label', async () => {
  const Token = () => (
    <input type="hidden" name="token" value={useRequestContext().req.query('t')} />
  )
  const form = defineForm(
    'form',
    { notes: field.rows(field.text(), { rowLabel: 'Note' }) },
    {
      templates: { form: ({ fields }) => [<Token />, fields] },
      messages: { add: ({ label }) => `Add ${label}`.toUpperCase() },
    },
  )
  const app = new Hono()
    .use(jsxRenderer())
    .route('/', formRoutes(form, { page: (form, c) => c.render(<Form form={form} />) }))
  await app.request('/?t=first')
  const html = await (await app.request('/?t=second')).text()
  expect(html).toContain('name="token" value="second"')
  expect(html).toContain('ADD NOTE')
})
