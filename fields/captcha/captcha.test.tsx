import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { createStorage } from 'unstorage'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { defineForm, field, invalid, rule, wizardRoutes } from '../../index.ts'
import { mount } from '../../test/mount.ts'
import { open, withoutPageId } from '../../test/page.ts'
import { pause } from '../../utils/async.ts'

const secret = 'a secret for tests'
const WRONG = ['The check did not pass. Try this new one']
const EXPIRED = ['The check has expired. Try this new one']

const setUp = (options = {}, settings = { store: createStorage() }, id = 'contact') => {
  const fields = { name: field.text({ required: true }), captcha: field.captcha(options) }
  return mount(defineForm(id, fields, { secret, ...settings }))
}

const tokenIn = (html) => /\._token" value="([^"]*)"/.exec(html)?.[1]

/** What a person would send back from this page. */
const solved = ({ html }, name = 'x') => {
  const [, a, b] = /What is (\d) plus (\d)/.exec(html) ?? []
  return { name, captcha: a ? `${Number(a) + Number(b)}` : '', 'captcha._token': tokenIn(html) }
}

afterEach(() => vi.useRealTimers())

test('a right answer passes once, and stays out of the data', async () => {
  const { get, post } = setUp()
  const sent = solved(await get())
  expect((await post(sent)).data).toEqual({ name: 'x' })
  expect((await post(sent)).errors).toEqual(EXPIRED)
})

const slowStore = () => {
  const store = createStorage()
  return { ...store, setItemRaw: (key, item) => pause(20).then(() => store.setItemRaw(key, item)) }
}

test.each([{}, { store: slowStore() }])(
  'of copies that arrive together, one passes: %#',
  async (settings) => {
    const { get, post, submits } = setUp({}, settings)
    const sent = solved(await get())
    await Promise.all([1, 2, 3, 4].map((name) => post({ ...sent, name })))
    expect((await post(sent)).errors).toEqual(EXPIRED)
    expect(submits).toHaveLength(1)
  },
)

test('a repeated post gets its first reply', async () => {
  const { app, submits } = setUp({}, {})
  const page = await open(app, '/form')
  const { name, captcha } = solved(page)
  const replies = [await page.submit({ name, captcha }), await page.submit({ name, captcha })]
  expect(replies.map(({ html }) => html)).toEqual(['{"name":"x"}', '{"name":"x"}'])
  expect(submits).toHaveLength(1)
})

test('no shared cache hands one question to many', async () => {
  expect((await setUp().get()).headers.get('Cache-Control')).toBe('private, no-store')
})

test('a question expires', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { get, post } = setUp({ expiresIn: 60 }, {})
  const sent = solved(await get())
  vi.advanceTimersByTime(60_000)
  expect((await post(sent)).errors).toEqual(EXPIRED)
})

describe('one answer buys one guess at a password', () => {
  const name = field.text({ required: true })
  const secretWord = field.password()
  const WAYS = {
    onSubmit: (verdict) => ({
      routes: { onSubmit: ({ password }, c) => (verdict(password) ? invalid('No') : c.json({})) },
    }),
    'the form’s check': (verdict) => ({ options: { check: ({ password }) => verdict(password) } }),
    'its check': (verdict) => ({ fields: { password: field.password({ check: verdict }) } }),
    'a check that depends on it': (verdict) => {
      const check = (_, { password }) => verdict(password)
      return { fields: { name: field.text({ dependsOn: { password: secretWord }, check }) } }
    },
    'a rule': (verdict) => {
      const check = ({ password }) => ({ password: verdict(password) })
      return { options: { rules: [rule.across({ name, password: secretWord }, check)] } }
    },
  }
  const signIn = (way) => {
    const verdict = vi.fn((password) => (password === 'right' ? undefined : 'No'))
    const { fields, options, routes } = way(verdict)
    const all = { name, password: secretWord, captcha: field.captcha(), ...fields }
    return { ...mount(defineForm('in', all, { secret, ...options }), routes), verdict }
  }

  test.each(Object.entries(WAYS))('that is judged by %s', async (_, way) => {
    const { get, post, verdict } = signIn(way)
    const sent = solved(await get())
    let page = await post({ ...sent, password: 'first' })
    expect(page.html).toContain('What is')
    for (let guess = 0; guess < 3; guess++) {
      await post({ ...sent, password: 'right' })
      await post({ name: 'x', password: 'right' }, '?_validate=password')
      await post({ name: 'x', password: 'right' }, '?_validate=name')
      await post({ name: 'x', password: 'right', _action: 'update' })
      page = await post({ ...solved(page), captcha: '', password: 'right' })
    }
    expect(verdict.mock.calls.map(([password]) => password)).toEqual(['first'])
    expect((await post({ ...solved(page), password: 'right' })).status).toBe(200)
  })

  test('and a slip in another field does not use it', async () => {
    const { get, post } = signIn(WAYS['its check'])
    const slip = await post({ ...solved(await get(), ''), password: 'right' })
    expect(slip.html).not.toContain('What is')
    expect((await post({ ...solved(slip), password: 'wrong' })).html).toContain('What is')
  })

  test('and a button that skips validation gets no password that went unchecked', async () => {
    const fields = { password: field.password({ check: () => 'No' }), captcha: field.captcha() }
    const buttons = [{ label: 'Later', value: 'later', validate: false }]
    const onCancel = (values, c) => c.json(values)
    const { post } = mount(defineForm('in', fields, { secret, buttons }), { onCancel })
    expect((await post({ password: 'wrong', _button: 'later' })).data).toEqual({})
  })
})

test('a wrong answer uses the question up, and a blank one does not', async () => {
  const { get, post } = setUp()
  const sent = solved(await get())
  const blank = await post({ ...sent, captcha: ' ' })
  expect(blank.errors).toEqual(['Answer the question'])
  expect(tokenIn(blank.html)).toBe(sent['captcha._token'])
  const wrong = await post({ ...sent, captcha: '99' })
  expect(wrong.errors).toEqual(WRONG)
  expect(wrong.html).not.toContain('value="99"')
  expect((await post(sent)).errors).toEqual(EXPIRED)
  expect((await post(solved(wrong))).status).toBe(200)
})

test('the honeypot fails a right answer', async () => {
  const { get, post } = setUp()
  expect((await post({ ...solved(await get()), 'captcha._note': 'Buy' })).errors).toEqual(WRONG)
})

test('a token that is missing, cut down to a pass or from another form is refused', async () => {
  const { get, post } = setUp()
  const sent = solved(await get())
  const [signature, body] = sent['captcha._token'].split(':')
  const [ticket, , answer] = JSON.parse(decodeURIComponent(body))
  const forgeries = [
    '',
    `${signature}:${encodeURIComponent(JSON.stringify([ticket]))}`,
    `${answer}:answer ${ticket} ${sent.captcha}`,
  ]
  for (const token of forgeries) {
    expect((await post({ ...sent, 'captcha._token': token })).errors).toEqual(EXPIRED)
  }
  expect((await setUp({}, {}, 'other').post(sent)).errors).toEqual(EXPIRED)
})

test('a failure elsewhere gives a pass, which is single-use and is never extended', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const { get, post } = setUp({ expiresIn: 60 })
  const first = await post(solved(await get(), ''))
  expect(first.errors).toEqual(['Fill in Name'])
  expect(first.html).not.toContain('What is')
  expect((await post(solved(first))).status).toBe(200)
  expect((await post(solved(first))).errors).toEqual(EXPIRED)

  const second = await post(solved(await get(), ''))
  vi.advanceTimersByTime(40_000)
  const third = await post(solved(second, ''))
  vi.advanceTimersByTime(20_000)
  expect((await post(solved(third))).errors).toEqual(EXPIRED)
})

test('remember: false asks again', async () => {
  const { get, post } = setUp({ remember: false })
  expect((await post(solved(await get(), ''))).html).toContain('What is')
})

test('an Update keeps question and answer, and does not tell right from wrong', async () => {
  const { get, post } = setUp()
  const sent = solved(await get())
  const update = async (captcha) =>
    withoutPageId((await post({ ...sent, captcha, _action: 'update' })).html)
  const right = await update(sent.captcha)
  expect((await update('99')).replace('value="99"', `value="${sent.captcha}"`)).toBe(right)
  expect((await post(sent)).status).toBe(200)
})

test('an own question is asked in the locale, and its answers are not in the page', async () => {
  const question = (locale) => ({ text: `Colour of snow (${locale})?`, answers: ['white', 'Weiß'] })
  const { get, post } = setUp({ question }, { locale: 'de' })
  const [page, other] = [await get(), await get()]
  expect(page.html).toContain('Colour of snow (de)?')
  const contents = ({ html }) => JSON.parse(decodeURIComponent(tokenIn(html).split(':')[1]))
  expect(`${contents(page)}`).not.toMatch(/white|weiß/i)
  expect(contents(page)[2]).not.toBe(contents(other)[2])
  expect((await post({ ...solved(page), captcha: ' WEIß ' })).status).toBe(200)
})

test('digits of any script count', async () => {
  const { get, post } = setUp()
  const sent = solved(await get())
  const captcha = Number(sent.captcha).toLocaleString('ar-u-nu-arab')
  expect((await post({ ...sent, captcha })).status).toBe(200)
})

test.each(['urlencoded', 'multipart'])('a provider is asked once (%s)', async (encoding) => {
  const verify = vi.fn((response) => response === 'good')
  const provider = { widget: <div class="their-widget" />, name: 'their-response', verify }
  const { get, post } = setUp({ provider })
  const send = (entries) => {
    const data = new FormData()
    for (const [name, value] of Object.entries(entries)) data.append(name, value)
    return post(encoding === 'multipart' ? data : entries)
  }
  expect((await get()).html).toContain('their-widget')
  expect((await send({ name: 'x' })).errors).toEqual(WRONG)
  expect((await send({ name: 'x', 'their-response': 'bad' })).errors).toEqual(WRONG)
  const failed = await send({ 'their-response': 'good' })
  expect(failed.html).not.toContain('their-widget')
  expect((await send(solved(failed))).status).toBe(200)
  expect(verify).toHaveBeenCalledTimes(2)
})

test.each([{}, { remember: false }])(
  'a wizard carries the pass to its end: %j',
  async (options) => {
    const form = defineForm('f', { captcha: field.captcha(options) }, { secret })
    const steps = [{ title: 'Check', fields: ['captcha'] }]
    const app = new Hono().route(
      '/',
      wizardRoutes(form, { steps, onSubmit: (_, c) => c.text('Done') }),
    )
    const page = async (init) => ({ html: await (await app.request('/', init)).text() })
    const next = (from, _step) =>
      page({ method: 'POST', body: new URLSearchParams({ ...solved(from), _step }) })
    expect((await next(await next(await page(), '0'), '1')).html).toBe('Done')
  },
)

test('it has no live endpoint, and says that it needs a secret', async () => {
  expect((await setUp().post({}, '?_validate=captcha')).status).toBe(404)
  const { app, get } = setUp({}, { secret: undefined })
  app.onError((error, c) => c.text(error.message, 500))
  expect((await get()).html).toContain('"captcha" needs the `secret` setting')
})

describe('fails closed', () => {
  const down = () => {
    throw new Error('down')
  }
  const withVerify = (verify) => setUp({ provider: { widget: '', name: 'response', verify } })
  const errorOf = async ({ app, get }) => {
    app.onError((error, c) => c.text(error.message, 500))
    return (await get()).html
  }

  beforeEach(() => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    return () => logged.mockRestore()
  })

  test.each([() => ({ success: false }), () => 'false', () => 1, () => undefined, down])(
    'when verify gives anything but true: %#',
    async (verify) => {
      const { errors, html } = await withVerify(verify).post({ name: 'Typed', response: 'x' })
      expect(errors).toEqual(WRONG)
      expect(html).toContain('value="Typed"')
    },
  )

  test('with the reply that verify throws', async () => {
    const { post } = withVerify(() => Promise.reject(new HTTPException(429)))
    expect((await post({ name: 'x', response: 'x' })).status).toBe(429)
  })

  test.each([
    ['cannot read', { ...createStorage(), getItemRaw: down }],
    ['returns an error', { ...createStorage(), getItemRaw: () => new Error('EIO') }],
    ['cannot write', { ...createStorage(), setItemRaw: down }],
    ['cannot be opened', down],
    ['is missing from the context', () => undefined],
  ])('when the store %s', async (_, store) => {
    const { get, post } = setUp({}, { store })
    const { errors, html } = await post(solved(await get(), 'Typed'))
    expect(errors).toEqual(EXPIRED)
    expect(html).toContain('value="Typed"')
    expect(console.error).toHaveBeenCalledOnce()
  })

  test.each(['', ' ', () => undefined, () => ({ get() {} })])(
    'on the secret %o',
    async (secret) => {
      expect(await errorOf(setUp({}, { secret }))).toContain('needs the `secret` setting')
    },
  )

  test.each([
    [{ text: ' ', answers: ['a'] }, 'has no text'],
    [{ text: 'Why?', answers: [] }, 'has no answer'],
    [{ text: 'Why?', answers: [' ', 'a'.repeat(101)] }, 'has no answer'],
  ])('on the question %j', async (question, message) => {
    expect(await errorOf(setUp({ question: () => question }))).toContain(message)
  })

  test.each(['\u200b', 'x'.repeat(101)])(
    'when a blank is among the answers: %#',
    async (captcha) => {
      const { get, post } = setUp({ question: () => ({ text: 'Why?', answers: ['bee', ''] }) })
      expect((await post({ ...solved(await get()), captcha })).errors).toEqual(WRONG)
    },
  )

  test('on a lifetime of NaN', async () => {
    expect(await errorOf(setUp({ expiresIn: Number.NaN }))).toContain('`expiresIn` must be')
  })
})
