import { Hono } from 'hono'
import { languageDetector } from 'hono/language'
import { describe, expect, test } from 'vitest'
import { defineForm, Form, field, formRoutes, invalid, loadForm } from '../index.ts'
import { errorsIn, mount, optionsOf, tagOf } from '../test/mount.ts'

const country = field.select({ options: ['A', 'B'] })
const region = field.select({ dependsOn: { country }, options: ({ country }) => [`${country}1`] })
const form = defineForm('f', { name: field.text({ required: true }), country, region })
const urlIn = (html, name) =>
  html.match(new RegExp(`hx-\\w+="([^"]*${name})"`))[1].replaceAll('&amp;', '&')

describe('a submit', () => {
  test('fails with 422, keeping what was typed', async () => {
    const { status, html } = await mount(form).post({ name: '', country: 'B' })
    expect(status).toBe(422)
    expect(optionsOf(html, 'country')).toEqual(['', 'A', 'B*'])
  })

  test('can be refused by onSubmit, for a field, for none, or for one that is unknown', async () => {
    const onSubmit = () => invalid({ name: 'Taken', _form: 'Closed', nowhere: 'Lost' })
    const { status, errors, html } = await mount(form, { onSubmit }).post('name=x')
    expect([status, errors]).toEqual([422, ['Taken']])
    expect(html).toContain('<li>Closed</li><li>Lost</li>')
  })

  test('shows a cleared form when onSubmit returns nothing', async () => {
    const { status, headers } = await mount(form, { onSubmit: () => {} }).post('name=x', '?ref=1')
    expect([status, headers.get('Location')]).toEqual([303, '/form?ref=1'])
  })

  test('tells the button and what changed', async () => {
    const client = mount(form, { initial: () => ({ name: 'x', country: 'A' }) })
    await client.post('name=x&country=B&_button=draft')
    expect(client.submits[0].submission).toMatchObject({ button: 'draft', changed: ['country'] })
  })

  test('gets 422 even from a page that makes its own Response', async () => {
    expect((await mount(form, { page: () => new Response('page') }).post('')).status).toBe(422)
  })
})

describe('fragments', () => {
  test('opt in to the swap and out of shared caches', async () => {
    const { headers } = await mount(form).get('?_options=region&country=A')
    expect(headers.get('HX-Reswap')).toMatch(/^innerHTML settle:0/)
    expect(headers.get('Cache-Control')).toBe('private, no-store')
  })

  test('validate one field, unless that is turned off', async () => {
    expect((await mount(form).post('name=', '?_validate=name')).errors).toEqual(['Fill in Name'])
    expect((await mount(form).post('name=x', '?_validate=name')).html).toBe('')
    const quiet = [
      defineForm('f', { name: field.text({ live: false }) }),
      defineForm('f', { name: field.text() }, { live: false }),
    ]
    for (const off of quiet) {
      expect((await mount(off).post('name=x', '?_validate=name')).status).toBe(404)
      expect((await mount(off).get()).html).not.toContain('_validate')
    }
  })

  test.each([
    '?_options=nope',
    '?_options=name',
    '?_row=name',
    '?_when=name',
    '?_options=__proto__',
  ])('%s is not found', async (query) => expect((await mount(form).get(query)).status).toBe(404))

  test('are stopped by a response from initial', async () => {
    const client = mount(form, { initial: (c) => c.notFound() })
    expect((await client.get('?_options=region&country=A')).status).toBe(404)
  })

  test("hand a loader's error to the host", async () => {
    const broken = field.select({ options: () => Promise.reject(new Error('down')) })
    const host = new Hono().onError((error, c) => c.text(error.message, 503))
    const client = mount(defineForm('f', { broken, again: field.group({ broken }) }), {}, host)
    for (const query of ['', '?_options=broken']) {
      expect(await client.get(query)).toMatchObject({ status: 503, html: 'down' })
    }
  })
})

describe('URLs', () => {
  const page = async (path, mounted) => {
    const app = new Hono().route(mounted, formRoutes(form))
    return { app, html: await (await app.request(`http://localhost${path}`)).text() }
  }

  test('keep the undecoded path and the query of the page', async () => {
    const { html } = await page('/shops/a%2Fb%3F/edit?q=%22&_token=t', '/shops/:shop/edit')
    expect(html).toContain('action="/shops/a%2Fb%3F/edit?q=%22&amp;_token=t"')
  })

  test('never start with two slashes', async () => {
    const { html } = await page('//example.com/x', '/*')
    expect(html).toContain('action="/.//example.com/x"')
  })

  test("do not take the page's parameter for a field of the same name", async () => {
    const { app, html } = await page('/?country=A', '/')
    const blank = await app.request(urlIn(html, '_options=region'))
    expect(optionsOf(await blank.text())).toEqual(['*'])
  })

  test('follow the action option', async () => {
    const { html } = await mount(form, { action: '/proxy/form' }).get()
    expect(urlIn(html, '_options=region')).toBe('/proxy/form?_form=f&_options=region')
  })
})

describe('several forms', () => {
  const other = defineForm('g', form.fields)
  const page = async (_, c) =>
    c.html(
      <>
        <Form form={await loadForm(form, c)} />
        <Form form={await loadForm(form, c, { instance: 2 })} />
        <Form form={await loadForm(other, c)} />
      </>,
    )
  const client = mount(other, { page, onSubmit: (_, c) => c.text('g') }, mount(form, { page }).app)

  test('share no id', async () => {
    const ids = (await client.get()).html.match(/ id="[^"]+"/g)
    expect(new Set(ids).size).toBe(ids.length)
  })

  test('each get their own posts and errors', async () => {
    expect((await client.post('_form=g&name=x')).html).toBe('g')
    expect((await client.post('name=x')).data).toMatchObject({ name: 'x' })
    const { html } = await client.post('_form=f.2')
    expect(html.match(/<input[^>]*aria-invalid[^>]*>/g)).toEqual([
      expect.stringContaining('id="f-_in-2-name"'),
    ])
  })

  test('a prefix goes before every name', async () => {
    const prefixed = mount(defineForm('f', form.fields, { prefix: 'p' }))
    expect(tagOf((await prefixed.get()).html, 'p.name')).toBeDefined()
    expect((await prefixed.post('p.name=x&name=y')).data.name).toBe('x')
    expect(optionsOf((await prefixed.get('?_options=region&p.country=A')).html)).toEqual([
      '*',
      'A1',
    ])
  })
})

describe('a GET form', () => {
  const search = defineForm('f', form.fields, { method: 'get' })
  const page = (bound, c) =>
    c.html(
      <p data-found={JSON.stringify(bound.data?.name)}>
        <Form form={bound} />
      </p>,
    )
  const client = mount(search, { page, onSubmit: undefined })

  test('is blank until something is sent', async () => {
    expect(await client.get('?tab=2')).toMatchObject({ status: 200, errors: [] })
    expect((await client.get('?name=')).errors).toEqual(['Fill in Name'])
  })

  test("gives its data to the page, and keeps the page's other parameters", async () => {
    const { html } = await client.get('?tab=2&name=x&country=A')
    expect(html).toContain('data-found="&quot;x&quot;"')
    expect(tagOf(html, 'tab')).toContain('value="2"')
    expect(urlIn(html, '_options=region')).toBe('/form?tab=2&_form=f&_options=region')
  })
})

describe('the htmx submit', () => {
  const inline = defineForm('f', form.fields, { htmxSubmit: true })
  const post = (body, onSubmit) =>
    mount(inline, { onSubmit }).post(body, '', { 'HX-Request': 'true' })

  test('swaps errors in place', async () => {
    const { status, headers, errors } = await post('')
    expect([status, headers.get('HX-Reselect'), errors]).toEqual([200, '#f', ['Fill in Name']])
    expect((await mount(inline).post('')).status).toBe(422)
  })

  test('turns a redirect into one that htmx follows, keeping its cookies', async () => {
    const { status, headers } = await post('name=x', (_, c) => {
      c.header('Set-Cookie', 'a=1')
      return c.redirect('/done', 303)
    })
    expect([status, headers.get('HX-Redirect'), headers.get('Set-Cookie')]).toEqual([
      200,
      '/done',
      'a=1',
    ])
  })
})

test("the locale is the option's, else the language middleware's, else English", async () => {
  const labelled = defineForm('f', {
    name: field.text({ required: true, label: (locale) => locale }),
  })
  const host = () => new Hono().use(languageDetector({ supportedLanguages: ['en', 'de'] }))
  const label = async (options, app) =>
    errorsIn((await mount(labelled, options, app).post('', '?lang=de')).html)
  expect(await label({})).toEqual(['Fill in en'])
  expect(await label({}, host())).toEqual(['Fill in de'])
  expect(await label({ locale: () => 'fr_ca' }, host())).toEqual(['Fill in fr-CA'])
  expect(await label({ locale: 'not a tag' })).toEqual(['Fill in en'])
})

test('hidden inputs go with every post, and into no URL', async () => {
  const settings = { hiddenInputs: (c) => ({ csrf: c.req.query('user') }) }
  const client = mount(defineForm('f', form.fields, settings))
  await client.get('?user=first')
  const { html } = await client.get('?user=second')
  expect(html).toContain(
    '<div id="f-_tokens" hidden=""><input type="hidden" name="csrf" value="second"/></div>',
  )
  const requests = html.match(/<input[^>]*data-hf-request[^>]*>/g)
  for (const tag of requests) expect(tag.includes('#f-_tokens')).toBe(tag.includes('hx-post'))
  const search = defineForm('f', form.fields, { ...settings, method: 'get' })
  expect(tagOf((await mount(search).get('?user=x')).html, 'csrf')).toBeUndefined()
})

test('a new search starts on the first page', async () => {
  const { html } = await mount(defineForm('f', form.fields, { method: 'get' })).get(
    '?hits.page=2&hits.sort=name',
  )
  expect([tagOf(html, 'hits.page'), tagOf(html, 'hits.sort')]).toEqual([
    undefined,
    expect.any(String),
  ])
})

test.each([
  [{ page: () => <p /> }, '', 'page must return a Response'],
  [{ onSubmit: () => ({ ok: true }) }, 'name=x', 'onSubmit must return a Response'],
  [{ page: (_, c) => c.html(<Form form={form} />) }, '', 'await loadForm'],
])('a mistake in a handler is named: %#', async (options, body, message) => {
  const host = new Hono().onError((error, c) => c.text(error.message, 500))
  expect((await mount(form, options, host).post(body)).html).toContain(message)
})
