import { Hono } from 'hono'
import { compress } from 'hono/compress'
import { setCookie } from 'hono/cookie'
import { cors } from 'hono/cors'
import { etag } from 'hono/etag'
import { HTTPException } from 'hono/http-exception'
import { Suspense } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { describe, expect, test, vi } from 'vitest'
import {
  defineForm,
  Field,
  Form,
  field,
  formRoutes,
  importRoutes,
  loadForm,
  wizardRoutes,
} from '../index.ts'
import { digest } from '../utils/digest.ts'
import {
  arrayRows,
  defineGrid,
  defineLazy,
  defineTabs,
  Widget,
  widgetRoutes,
} from '../widgets/index.ts'

const OWNER = { Cookie: 'user=owner' }
const isOwner = (c) => c.req.header('Cookie') === OWNER.Cookie
const later = () => new Promise((resolve) => setTimeout(resolve, 5))

const Slow = async ({ children }) => {
  await later()
  return <div>{children}</div>
}

/** Ways to keep `content` from all but the owner, with the status that the others get. */
const guards = {
  'a redirect': [302, (c, content) => (isOwner(c) ? c.render(content) : c.redirect('/sign-in'))],
  'a 404': [404, (c, content) => (isOwner(c) ? c.render(content) : c.notFound())],
  'a sign-in page in its place': [
    403,
    (c, content) => c.render(isOwner(c) ? content : <p>Sign in</p>),
  ],
  'a layout that throws': [
    401,
    (c, content) => {
      const Check = () => {
        if (!isOwner(c)) throw new HTTPException(401)
        return <p>Signed in</p>
      }
      return c.html(
        <main>
          {content}
          <Check />
        </main>,
      )
    },
  ],
  'a check after drawing': [
    403,
    async (c, content) => {
      const html = await content.toString()
      return isOwner(c) ? c.html(`${html}`) : c.text('No', 403)
    },
  ],
  'a streamed part': [
    403,
    (c, content) =>
      c.render(
        <Suspense fallback="…">
          <Slow>{isOwner(c) && content}</Slow>
        </Suspense>,
      ),
  ],
}

const site = () =>
  new Hono().use(jsxRenderer(({ children }) => <html lang="en">{children}</html>, { stream: true }))

const ask = async (app, url, headers = {}, body = undefined) => {
  const response = await app.request(url, { headers, body, method: body ? 'POST' : 'GET' })
  return { status: response.status, headers: response.headers, text: await response.text() }
}

const gridOf = (id = 'g', rows = [{ id: 1, name: 'SECRET' }]) =>
  defineGrid(id, {
    caption: 'Members',
    rows: arrayRows(rows, { key: 'id' }),
    columns: { name: 'Name' },
    download: true,
  })

const more = field.checkbox()
const note = defineForm('note', {
  more,
  text: field.text({ dependsOn: { more }, when: ({ more }) => more === true }),
})
const REVEAL = '/f?_form=note&_when=text&more=on&text._off='
const initial = () => ({ more: false, text: 'SECRET' })

describe.each(Object.entries(guards))('%s', (_, [status, guard]) => {
  test.each(['', '&_part=download', '&_part=results'])('guards a widget: %s', async (part) => {
    const grid = gridOf()
    const app = site().get('/m', widgetRoutes(grid), (c) => guard(c, <Widget of={grid} c={c} />))
    const stranger = await ask(app, `/m?_widget=g${part}`)
    expect(stranger.status).toBe(status)
    expect(stranger.text).not.toContain('SECRET')
    const owner = await ask(app, `/m?_widget=g${part}`, OWNER)
    expect(owner.text).toContain('SECRET')
    expect(owner.text).not.toContain('<html')
  })

  test.each([
    ['form', formRoutes, {}],
    ['wizard', wizardRoutes, { steps: [{ title: 'One', fields: ['more', 'text'] }] }],
  ])('guards the fragments and the submit of a %s', async (_, routes, options) => {
    const onSubmit = vi.fn((_, c) => c.text('Saved'))
    const page = (form, c) => guard(c, <Form form={form} />)
    const app = site().route('/f', routes(note, { ...options, initial, page, onSubmit }))
    const stranger = await ask(app, REVEAL)
    expect(stranger.status).toBe(status)
    expect(stranger.text).not.toContain('SECRET')
    expect((await ask(app, REVEAL, OWNER)).text).toContain('SECRET')

    const body = () => new URLSearchParams({ more: 'on', text: 'New' })
    expect((await ask(app, '/f', {}, body())).status).toBe(status)
    expect(onSubmit).not.toHaveBeenCalled()
    expect(await ask(app, '/f', OWNER, body())).toMatchObject({ status: 200, text: 'Saved' })
  })

  test('guards an import', async () => {
    const onImport = vi.fn()
    const page = ({ content }, c) => guard(c, <div>{content}</div>)
    const app = site().route(
      '/i',
      importRoutes(defineForm('p', { name: field.text() }), { page, onImport }),
    )
    const confirm = () =>
      new URLSearchParams({
        _step: 'confirm',
        _header: digest(JSON.stringify(['name'])),
        column0: 'name',
        _name: 'a.csv',
        _ticket: `9999999999-${crypto.randomUUID()}`,
        _content: btoa('name\nAda\n'),
      })
    expect((await ask(app, '/i', {}, confirm())).status).toBe(status)
    expect(onImport).not.toHaveBeenCalled()
    await ask(app, '/i', OWNER, confirm())
    expect(onImport).toHaveBeenCalledOnce()
  })
})

describe('a widget', () => {
  test('is not served on the other paths of its middleware', async () => {
    const grid = gridOf()
    const app = new Hono()
      .use(widgetRoutes(grid))
      .get('/about', (c) => c.html('About'))
      .get('/m', (c) => c.html(<Widget of={grid} c={c} />))
    const statuses = ['/about', '/nowhere', '/m'].map(
      async (path) => (await ask(app, `${path}?_widget=g`)).status,
    )
    expect(await Promise.all(statuses)).toEqual([403, 404, 200])
  })

  test('inside a tab is served only to those who have that tab', async () => {
    const grid = gridOf()
    const staff = { label: 'Staff', content: (c) => <Widget of={grid} c={c} /> }
    const tabs = defineTabs('tab', {
      label: 'Parts',
      tabs: (c) => ({ home: { label: 'Home', content: 'Home' }, ...(isOwner(c) && { staff }) }),
    })
    const app = new Hono().get('/m', widgetRoutes(tabs, grid), (c) =>
      c.html(<Widget of={tabs} c={c} />),
    )
    expect((await ask(app, '/m?tab=staff&_widget=g')).status).toBe(403)
    expect((await ask(app, '/m?tab=staff&_widget=g', OWNER)).text).toContain('SECRET')
  })

  test('inside lazy content keeps answering, though the address never says that it is shown', async () => {
    const grid = gridOf()
    const lazy = defineLazy('lazy', { label: 'more', content: (c) => <Widget of={grid} c={c} /> })
    const app = new Hono().get('/m', widgetRoutes(lazy, grid), (c) =>
      c.html(<Widget of={lazy} c={c} />),
    )
    const headers = { 'HX-Request': 'true', 'HX-Current-URL': 'http://localhost/m' }
    const redrawn = await ask(app, '/m?lazy=shown&_widget=g', headers)
    expect(redrawn.headers.get('HX-Replace-Url')).toBe('/m')
    const download = /href="([^"]*download)"/.exec(redrawn.text)[1].replaceAll('&amp;', '&')
    expect((await ask(app, download)).text).toContain('SECRET')
  })

  test('costs no query of the widgets beside it, and its own only once', async () => {
    const [first, second] = [vi.fn(() => []), vi.fn(() => [])]
    const grids = [gridOf('a', first), gridOf('b', second)]
    const app = new Hono().get('/m', widgetRoutes(...grids), (c) =>
      c.html(
        <main>
          {grids.map((grid) => (
            <Widget of={grid} c={c} />
          ))}
        </main>,
      ),
    )
    await ask(app, '/m')
    const perDrawing = second.mock.calls.length
    await ask(app, '/m?_widget=b')
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([
      perDrawing,
      2 * perDrawing,
    ])
  })

  test('keeps the headers of middleware before it, and drops those of its page', async () => {
    const grid = gridOf()
    const app = new Hono()
      .use(cors())
      .use(widgetRoutes(grid), compress({ threshold: 0 }), etag())
      .get('/m', (c) => {
        if (c.req.header('HX-Request')) return c.html('A part of the host’s own')
        setCookie(c, 'token', 'rotated')
        c.header('Cache-Control', 'max-age=60')
        return c.html(<Widget of={grid} c={c} />)
      })
    const { headers, text } = await ask(app, '/m?_widget=g', {
      'HX-Request': 'true',
      'Accept-Encoding': 'gzip',
    })
    expect(text).toContain('SECRET')
    const names = ['Access-Control-Allow-Origin', 'Cache-Control', 'Set-Cookie', 'ETag']
    expect(names.map((name) => headers.get(name))).toEqual(['*', 'private, no-store', null, null])
  })
})

describe('a form', () => {
  test('that a shared page draws only for some takes no post from the others', async () => {
    const rename = defineForm('rename', { name: field.text() })
    const promote = defineForm('promote', { who: field.text() })
    const page = async (_, c) => {
      const forms = [await loadForm(rename, c), await loadForm(promote, c)]
      return c.html(
        <main>
          {forms.slice(0, isOwner(c) ? 2 : 1).map((form) => (
            <Form form={form} />
          ))}
        </main>,
      )
    }
    const options = { page, onSubmit: (_, c) => c.text('Saved') }
    const app = new Hono()
      .route('/f', formRoutes(rename, options))
      .route('/f', formRoutes(promote, options))
    const post = (_form, headers) => ask(app, '/f', headers, new URLSearchParams({ _form }))
    const refused = await post('promote')
    expect(refused.status).toBe(403)
    expect(refused.text).toContain('name="name"')
    expect([(await post('rename')).text, (await post('promote', OWNER)).text]).toEqual([
      'Saved',
      'Saved',
    ])
  })

  test('gives no fragment of a field that the layout leaves out', async () => {
    const page = (form, c) =>
      c.html(
        <Form form={form}>
          <Field form={form} name="more" />
          {isOwner(c) && <Field form={form} name="text" />}
        </Form>,
      )
    const app = new Hono().route('/f', formRoutes(note, { initial, page }))
    expect((await ask(app, REVEAL)).status).toBe(403)
    expect((await ask(app, REVEAL, OWNER)).text).toContain('SECRET')
  })

  test('shows its stored values to a page that decides by them', async () => {
    const page = (form, c) =>
      form.field('more').text === '' ? c.html(<Form form={form} />) : c.text('Locked', 403)
    const appWith = (more) =>
      new Hono().route('/f', formRoutes(note, { initial: () => ({ more }), page }))
    expect((await ask(appWith(true), REVEAL)).status).toBe(403)
    expect((await ask(appWith(false), REVEAL)).status).toBe(200)
  })

  test('calls no other field’s loader to ask its page, and takes back what that set', async () => {
    const options = vi.fn(() => ['a'])
    const form = defineForm('note', { ...note.fields, other: field.select({ options }) })
    const page = (form, c) => {
      setCookie(c, 'token', 'rotated')
      c.status(201)
      return c.html(<Form form={form} />)
    }
    const app = new Hono().route(
      '/f',
      formRoutes(form, { page, onSubmit: (_, c) => c.text('Saved') }),
    )
    expect((await ask(app, REVEAL)).headers.get('Set-Cookie')).toBe(null)
    expect(options).not.toHaveBeenCalled()
    const { status, headers } = await ask(app, '/f', {}, new URLSearchParams())
    expect([status, headers.get('Set-Cookie')]).toEqual([200, null])
  })

  test('is served by a page that answers in JSON, unless that refuses', async () => {
    const page = (form, c) => c.json({ errors: form.errors }, isOwner(c) ? 200 : 401)
    const app = new Hono().route(
      '/f',
      formRoutes(note, { page, onSubmit: (_, c) => c.text('Saved') }),
    )
    expect((await ask(app, '/f', OWNER, new URLSearchParams())).text).toBe('Saved')
    expect((await ask(app, '/f', {}, new URLSearchParams())).status).toBe(401)
  })

  const posting = (page, form = note) => {
    const app = new Hono().route(
      '/f',
      formRoutes(form, { initial, page, onSubmit: (_, c) => c.text('Saved') }),
    )
    return (entries, headers = {}) => ask(app, '/f', headers, new URLSearchParams(entries))
  }

  test.each([
    ['errors', (form) => form.errors],
    ['a field', (form) => form.field('more').attrs],
  ])('is guarded by a page that reads %s before it decides', async (_, read) => {
    const page = (form, c) =>
      read(form) && c.html(isOwner(c) ? <Form form={form} /> : <p>Staff only</p>)
    expect(
      (await ask(new Hono().route('/f', formRoutes(note, { initial, page })), REVEAL)).status,
    ).toBe(403)
    expect([(await posting(page)({})).status, (await posting(page)({}, OWNER)).text]).toEqual([
      403,
      'Saved',
    ])
  })

  test.each([
    [
      'only for htmx',
      (form, c) => (c.req.header('HX-Request') ? c.html(<Form form={form} />) : c.redirect('/')),
    ],
    [
      'not for htmx',
      (form, c) => c.html(c.req.header('HX-Request') ? <p>A part</p> : <Form form={form} />),
    ],
    [
      'only for a GET',
      (form, c) => (c.req.method === 'GET' ? c.html(<Form form={form} />) : c.text('No', 422)),
    ],
    [
      'only after a submit',
      (form, c) => (form.submitted ? c.html(<Form form={form} />) : c.redirect('/')),
    ],
    [
      'with its first error',
      (form, c) =>
        c.html(
          <p>
            {form.submitted && form.errors.text[0].message}
            <Form form={form} />
          </p>,
        ),
    ],
    [
      'by hand',
      (_, c) =>
        c.html('<form method="post"><input type="checkbox" name="more"><input name=text></form>'),
    ],
  ])('can be submitted if its page draws it %s', async (_, page) => {
    expect((await posting(page)({ more: 'on', text: 'New' }, { 'HX-Request': 'true' })).text).toBe(
      'Saved',
    )
  })

  test('is not mistaken for a sign-in form with a field of the same name', async () => {
    const page = (_, c) =>
      c.html('<form method="post" action="/sign-in"><input name="email"></form>')
    const post = posting(page, defineForm('invite', { email: field.text() }))
    expect((await post({ email: 'a' })).status).toBe(403)
  })

  test('takes no change to a field that the layout leaves out', async () => {
    const form = defineForm('user', {
      name: field.text(),
      nick: field.text(),
      role: field.text(),
      pay: field.rows({ month: field.text(), sum: field.text() }),
    })
    const post = posting(
      (form, c) =>
        c.html(
          <Form form={form}>
            <Field form={form} name="name" />
            {form.field('name').text === 'Ada' && <input name="nick" />}
            <Field form={form} name="pay.0.month" />
            {isOwner(c) && <Field form={form} name="role" />}
          </Form>,
        ),
      form,
    )
    const tries = [
      { name: 'Ada', nick: 'A', 'pay.0.month': 'May' },
      { role: 'admin' },
      { 'pay.0.sum': '1' },
    ]
    expect(
      (await Promise.all(tries.map((entries) => post(entries)))).map(({ status }) => status),
    ).toEqual([200, 403, 403])
    expect((await post({ role: 'admin' }, OWNER)).text).toBe('Saved')
  })

  test('in the URL can share its page with a widget', async () => {
    const grid = gridOf()
    const search = defineForm('search', { q: field.text() }, { method: 'get' })
    const page = (form, c) =>
      c.html(
        <main>
          <Form form={form} />
          {isOwner(c) && <Widget of={grid} c={c} />}
        </main>,
      )
    const app = new Hono()
      .get('/f', widgetRoutes(grid))
      .route('/f', formRoutes(search, { page, onSubmit: () => {} }))
    expect((await ask(app, '/f?q=a&_widget=g')).status).toBe(403)
    expect(await ask(app, '/f?q=a&_widget=g', OWNER)).toMatchObject({
      status: 200,
      text: expect.stringContaining('SECRET'),
    })
  })
})
