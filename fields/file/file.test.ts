import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Hono } from 'hono'
import { createStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs'
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest'
import { defineForm, field, invalid, validate, wizardRoutes } from '../../index.ts'
import { mount, tagOf } from '../../test/mount.ts'

const secret = 'a secret for tests'
const BYTES = Uint8Array.from({ length: 256 }, (_, i) => i)
const binary = (name = 'a.bin') => new File([BYTES], name, { type: 'x/y' })

const body = (entries) => {
  const data = new FormData()
  for (const [name, value] of Object.entries(entries)) {
    for (const item of [value].flat()) data.append(name, item)
  }
  return data
}
const handlesIn = (html) =>
  [...html.matchAll(/\._kept" value="([^"]*)"/g)].map((match) => match[1].replaceAll('&#39;', "'"))

const setUp = (options = {}, settings = {}, id = 'apply') => {
  const fields = { name: field.text({ required: true }), cv: field.file(options) }
  const client = mount(defineForm(id, { ...fields, other: field.file() }, settings))
  return {
    ...client,
    send: (entries, headers) => client.post(body(entries), '', headers),
    received: () => client.submits.at(-1).data.cv,
  }
}

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('reading', () => {
  test('gives a File in a multipart form', async () => {
    const { get, send, received } = setUp()
    expect((await get()).html).toContain('enctype="multipart/form-data"')
    await send({ name: 'x', cv: binary() })
    expect(new Uint8Array(await received().arrayBuffer())).toEqual(BYTES)
  })

  test.each([
    [{}, null],
    [{ multiple: true }, []],
  ])('an untouched input is no file: %o', async (options, blank) => {
    const { send, received } = setUp(options)
    await send({ name: 'x', cv: new File([], '') })
    expect(received()).toEqual(blank)
    const required = await setUp({ ...options, required: true }).send({ name: 'x', cv: '' })
    expect(required.errors).toHaveLength(1)
  })

  test('one file of many is an array', async () => {
    const { send, received } = setUp({ multiple: true })
    await send({ name: 'x', cv: binary() })
    expect(received().map(({ name }) => name)).toEqual(['a.bin'])
  })

  test('the default limit is 10 MiB, to the byte', async () => {
    const sized = (size) => ({ name: 'x', cv: new File([new Uint8Array(size)], 'big.bin') })
    expect((await setUp().send(sized(10 * 2 ** 20))).status).toBe(200)
    expect((await setUp().send(sized(10 * 2 ** 20 + 1))).errors).toEqual([
      'big.bin is too large: the limit is 10 MB',
    ])
  })

  test.each([
    [{}, new File([], 'none.txt'), 'none.txt is empty'],
    [{}, [binary(), binary()], 'Choose only 1 file'],
    [{ multiple: true, maxFiles: 2 }, [binary(), binary(), binary()], 'Choose at most 2 files'],
    [{ accept: ['.pdf', 'text/csv'] }, binary(), 'a.bin must be a file of type .pdf, .csv'],
    [{ accept: ['.pdf'] }, binary('a.pdf'), 'The content of a.pdf does not match its extension'],
    [{}, 'sent-without-enctype.pdf', 'Choose sent-without-enctype.pdf again'],
  ])('refuses with a reason: %#', async (options, cv, message) => {
    const { status, errors } = await setUp(options).send({ name: 'x', cv })
    expect([status, errors]).toEqual([422, [message]])
  })

  test('a loosely labelled file gets the type of its extension and content', async () => {
    const { send, received } = setUp({ accept: ['text/csv'] })
    await send({ name: 'x', cv: new File(['a,b'], 'A.CSV', { type: 'application/vnd.ms-excel' }) })
    expect(received().type).toBe('text/csv')
  })

  test.each([
    ['page.html', '<script>', 'application/octet-stream'],
    ['logo.svg', '<svg>', 'application/octet-stream'],
    ['photo.png', '<script>', 'application/octet-stream'],
    ['README', 'text', 'application/octet-stream'],
    ['Report.PDF', '%PDF-1.7', 'application/pdf'],
    ['photo.png', 'GIF89a', 'image/gif'],
  ])('without accept, %s that holds %s is %s, whatever it claims', async (name, content, type) => {
    const { send, received } = setUp()
    await send({ name: 'x', cv: new File([content], name, { type: 'text/html' }) })
    expect(received().type).toBe(type)
  })

  test('a name loses its path and its direction overrides', async () => {
    const form = defineForm('f', { cv: field.file() })
    const { data } = await validate(form, { cv: binary('..\\../x/a\u202Efdp.exe') })
    expect(data.cv.name).toBe('afdp.exe')
  })

  const attachment = { title: field.text({ required: true }), scan: field.file({ maxSize: 256 }) }
  describe.each([
    ['a new row', field.rows(attachment), 'part.a.scan'],
    ['an optional group', field.group(attachment, { optional: true }), 'part.scan'],
  ])('%s that holds only a file is not dropped', (_, part, name) => {
    test.each([
      ['a good one', binary(), 'Fill in Title'],
      ['one that is refused', new File([BYTES, '!'], 'big'), 'big is too large'],
    ])('%s', async (_, file, error) => {
      const { errors } = await mount(defineForm('f', { part })).post(body({ [name]: file }))
      expect(errors).toContainEqual(expect.stringContaining(error))
    })
  })

  test('a read-only field ignores what is sent', async () => {
    const { send, received } = setUp({ readOnly: true })
    await send({ name: 'x', cv: binary() })
    expect(received()).toBeNull()
  })

  test.each(['maxSize', 'maxFiles'])('a %s of NaN lets no file through', async (limit) => {
    const form = defineForm('f', { cv: field.file({ multiple: true, [limit]: Number.NaN }) })
    await expect(validate(form, { cv: binary() })).rejects.toThrow(`\`${limit}\` must be a number`)
  })

  test('an unknown media type is a mistake in the definition', () => {
    expect(() => setUp({ accept: ['model/stl'] })).toThrow(/"cv".*"model\/stl".*extensions/)
  })
})

describe('without a store', () => {
  test('a failed submit asks for the file again, in the summary too', async () => {
    const { errors, html } = await setUp().send({ cv: binary('<b>.bin') })
    expect(errors).toEqual(['Fill in Name', 'Choose &lt;b&gt;.bin again'])
    expect(html).toContain('data-hf-to="">Choose &lt;b&gt;.bin again')
  })

  test('an Update says so too, and says why a bad file is gone', async () => {
    const { send } = setUp({ maxSize: 100 })
    const { status, html } = await send({ _action: 'update', cv: binary(), other: binary('b') })
    expect(status).toBe(200)
    expect(html).toContain('Choose b again')
    expect(html).toContain('a.bin is too large')
  })

  test('a handle is a field error', async () => {
    expect((await setUp().send({ name: 'x', 'cv._kept': 'x' })).status).toBe(422)
  })
})

const folder = mkdtempSync(join(tmpdir(), 'uploads-'))
afterAll(() => rmSync(folder, { recursive: true }))

describe.each([
  ['memory', () => createStorage()],
  ['disk', () => createStorage({ driver: fsDriver({ base: mkdtempSync(join(folder, 's')) }) })],
])('with a store in %s', (_, open) => {
  const EXPIRED = ['The file you chose is no longer kept. Choose it again']

  test('a file outlasts failed submits and Updates, and is stored once', async () => {
    const store = open()
    const { send, received } = setUp({ required: true }, { store, secret })
    const failed = await send({ cv: binary('résumé 1.bin') })
    expect(failed.errors).toEqual(['Fill in Name'])
    expect(failed.html).toContain('Keep résumé 1.bin (0.2 kB)')
    expect(tagOf(failed.html, 'cv')).not.toContain('required')
    const updated = await send({ _action: 'update', 'cv._kept': handlesIn(failed.html) })
    await send({ name: 'x', 'cv._kept': handlesIn(updated.html) })
    expect([received().name, received().type]).toEqual(['résumé 1.bin', 'application/octet-stream'])
    expect(new Uint8Array(await received().arrayBuffer())).toEqual(BYTES)
    expect(await store.getKeys()).toHaveLength(1)
  })

  test('a valid submit and a bad file store nothing', async () => {
    const store = open()
    await setUp({}, { store, secret }).send({ name: 'x', cv: binary() })
    await setUp({ maxSize: 1 }, { store, secret }).send({ cv: binary() })
    expect(await store.getKeys()).toEqual([])
  })

  test('a handle that is altered, or from another field, form or secret, is refused', async () => {
    const store = open()
    const { send } = setUp({}, { store, secret })
    const [handle] = handlesIn((await send({ cv: binary() })).html)
    const attempts = [
      send({ name: 'x', 'cv._kept': handle.replace('a.bin', 'a.exe') }),
      send({ name: 'x', 'cv._kept': '%:%' }),
      send({ name: 'x', 'other._kept': handle }),
      setUp({}, { store, secret }, 'second').send({ name: 'x', 'cv._kept': handle }),
      setUp({}, { store, secret: 'another' }).send({ name: 'x', 'cv._kept': handle }),
      setUp({}, { store: open(), secret }).send({ name: 'x', 'cv._kept': handle }),
    ]
    for (const { errors } of await Promise.all(attempts)) expect(errors).toEqual(EXPIRED)
  })

  test('a handle expires, and a later upload sweeps its file away', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const store = open()
    await store.setItem('1-of-the-app', 'stays')
    const { send } = setUp({ keepFor: 900 }, { store, secret })
    const kept = { name: 'x', 'cv._kept': handlesIn((await send({ cv: binary() })).html) }
    const before = await store.getKeys('hono-htmx-forms')
    vi.advanceTimersByTime(899_000)
    expect((await send(kept)).status).toBe(200)
    vi.advanceTimersByTime(1000)
    expect((await send(kept)).errors).toEqual(EXPIRED)
    await send({ cv: binary() })
    await expect.poll(() => store.getKeys(), { timeout: 30_000 }).not.toContain(before[0])
    expect(await store.getKeys()).toHaveLength(2)
  })
})

describe('kept files', () => {
  const kept = (options, settings) =>
    setUp(options, { store: createStorage(), secret, ...settings })

  test('a good new file replaces the one kept, and a bad one does not', async () => {
    const { send, received } = kept({ maxSize: 256 })
    const handles = handlesIn((await send({ cv: binary('old') })).html)
    const bad = await send({ name: 'x', 'cv._kept': handles, cv: new File([BYTES, '!'], 'big') })
    expect([bad.status, handlesIn(bad.html)]).toEqual([422, handles])
    await send({ name: 'x', 'cv._kept': handles, cv: binary('new') })
    expect(received().name).toBe('new')
  })

  test('of many, the good ones are kept, added to, and never doubled', async () => {
    const { send, received } = kept({ multiple: true, maxFiles: 3 })
    const first = await send({ name: 'x', cv: [binary('a'), new File([], 'bad'), binary('b')] })
    const handles = handlesIn(first.html)
    const over = await send({ name: 'x', 'cv._kept': handles, cv: [binary('c'), binary('d')] })
    expect([over.errors, handlesIn(over.html)]).toEqual([['Choose at most 3 files'], handles])
    await send({ name: 'x', 'cv._kept': [...handles, ...handles], cv: [binary('b'), binary('c')] })
    expect(received().map(({ name }) => name)).toEqual(['a', 'b', 'c'])
  })

  test('a different file of the same name and size does not displace a kept one', async () => {
    const { send, received } = kept({ multiple: true })
    const handles = handlesIn((await send({ cv: new File(['front'], 'scan.txt') })).html)
    await send({ name: 'x', 'cv._kept': handles, cv: new File(['verso'], 'scan.txt') })
    expect(await Promise.all(received().map((file) => file.text()))).toEqual(['front', 'verso'])
  })

  test('a file outlasts a refusal by onSubmit', async () => {
    const form = defineForm('f', { cv: field.file() }, { store: createStorage(), secret })
    const { post } = mount(form, { onSubmit: () => invalid('Try later') })
    expect(handlesIn((await post(body({ cv: binary() }))).html)).toHaveLength(1)
  })

  test('a file stays with its row when rows move', async () => {
    const rows = field.rows({ scan: field.file() })
    const { post, submits } = mount(defineForm('f', { rows }, { store: createStorage(), secret }))
    const sent = { 'rows.a.scan': binary('a'), 'rows.b.scan': binary('b'), _action: 'up:rows.b' }
    const [b, a] = handlesIn((await post(body(sent))).html)
    await post(body({ 'rows.b.scan._kept': b, 'rows.a.scan._kept': a }))
    expect(submits[0].data.rows.map(({ scan }) => scan.name)).toEqual(['b', 'a'])
  })

  test('an htmx submit neither stores the file nor asks for it again', async () => {
    const store = createStorage()
    const { send } = kept({}, { store, htmxSubmit: true })
    const { errors, html } = await send({ cv: binary() }, { 'HX-Request': 'true' })
    expect([errors, handlesIn(html), await store.getKeys()]).toEqual([['Fill in Name'], [], []])
    expect(handlesIn((await send({ cv: binary() })).html)).toHaveLength(1)
  })

  test('a store that is down loses nothing typed', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
    const store = { ...createStorage(), setItemRaw: () => Promise.reject(new Error('down')) }
    const { errors } = await kept({}, { store }).send({ cv: binary() })
    expect(errors).toEqual(['Fill in Name', 'Choose a.bin again'])
    expect(logged).toHaveBeenCalledOnce()
  })

  test('a store without a secret is reported', async () => {
    const { app, send } = kept({}, { secret: undefined })
    app.onError((error, c) => c.text(error.message, 500))
    expect((await send({ cv: binary() })).html).toContain('"cv" needs the `secret` setting')
  })

  test.each([false, true])('a wizard carries a file (htmx submit: %s)', async (htmxSubmit) => {
    const settings = { store: createStorage(), secret, htmxSubmit }
    const routes = wizardRoutes(defineForm('f', { cv: field.file({ maxSize: 256 }) }, settings), {
      steps: [{ title: 'Files', fields: ['cv'] }],
      onSubmit: ({ cv }, c) => c.text(`${cv.name} ${cv.size}`),
    })
    const app = new Hono().route('/', routes)
    const headers = { 'HX-Request': `${htmxSubmit}` }
    const post = async (entries) =>
      (await app.request('/', { method: 'POST', body: body(entries), headers })).text()
    const review = await post({ _step: '0', cv: binary() })
    expect(review).toContain('<dd>a.bin</dd>')
    expect(await post({ _step: '1', 'cv._kept': handlesIn(review) })).toBe('a.bin 256')
  })

  test('a file that expires on a later step is asked for again, not dropped', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const fields = { cv: field.file(), name: field.text() }
    const app = wizardRoutes(defineForm('f', fields, { store: createStorage(), secret }), {
      steps: [
        { title: 'Files', fields: ['cv'] },
        { title: 'You', fields: ['name'] },
      ],
    })
    const post = async (entries) =>
      (await app.request('/', { method: 'POST', body: body(entries) })).text()
    const second = await post({ _step: '0', cv: binary() })
    vi.advanceTimersByTime(3600_000)
    const review = await post({ _step: '1', 'cv._kept': handlesIn(second) })
    expect(await post({ _step: '2', 'cv._kept': handlesIn(review) })).toContain('no longer kept')
  })
})

describe('all the files of a form together', () => {
  const MiB = 2 ** 20
  const sized = (name, size) => new File([new Uint8Array(size * MiB)], name)
  const scans = (count, size) => Array.from({ length: count }, (_, i) => sized(`${i}.bin`, size))
  const statusOf = async (cv, files, options = {}) =>
    (await mount(defineForm('f', { cv }), options).post(body(files))).status

  test('may be 32 MiB, however many the fields take', async () => {
    const many = field.file({ multiple: true })
    expect(await statusOf(many, { cv: scans(4, 8) })).toBe(200)
    expect(await statusOf(many, { cv: scans(4, 9) })).toBe(413)
    expect(await statusOf(field.rows(many), { 'cv.a': scans(4, 9) })).toBe(413)
  })

  test.each([
    [{ maxSize: 40 * MiB }, {}],
    [{ maxSize: 9 * MiB, maxFiles: 4 }, {}],
    [{}, { limits: { fileBytes: 40 * MiB } }],
  ])('may be more where the author says so: %o %o', async (limits, options) => {
    const many = field.file({ multiple: true, ...limits })
    expect(await statusOf(many, { cv: scans(4, 9) }, options)).toBe(200)
  })

  test('have a number as their limit in the browser, even if there is none', async () => {
    const { html } = await setUp({ multiple: true, maxSize: Infinity, maxFiles: Infinity }).get()
    expect(/data-hf-kept="([^"]*)"/.exec(html)[1]).not.toContain('null')
  })

  const keptInRows = async (count) => {
    const store = createStorage()
    const fields = { name: field.text({ required: true }), rows: field.rows(field.file()) }
    const { post } = mount(defineForm('f', fields, { store, secret }))
    const kept = {}
    for (let row = 0; row < count; row++) {
      const { html } = await post(body({ [`rows.${row}`]: sized(`${row}.bin`, 10) }))
      kept[`rows.${row}._kept`] = handlesIn(html)
    }
    return { kept, post, store }
  }

  test('include the kept ones, which a new file does not displace', async () => {
    const { kept, post } = await keptInRows(3)
    const { errors, html } = await post(body({ name: 'x', 'rows.a': sized('new', 3), ...kept }))
    expect(errors).toEqual(['new does not fit: all files together can be at most 32 MB'])
    expect(handlesIn(html)).toEqual(Object.values(kept).flat())
  })

  test('are read from the store no further than that', async () => {
    const { kept, post, store } = await keptInRows(6)
    const read = vi.spyOn(store, 'getItemRaw')
    expect((await post(body({ name: 'x', ...kept }))).errors).toHaveLength(3)
    expect(read).toHaveBeenCalledTimes(4)
  })
})
