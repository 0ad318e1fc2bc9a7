import { randomBytes } from 'node:crypto'
import { mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { createStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs'
import memoryDriver from 'unstorage/drivers/memory'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { hasMiniflare, startWorker } from '../../test/miniflare.ts'
import { mount, tagOf } from '../../test/mount.ts'

const secret = 'a secret for tests'
const BYTES = Uint8Array.of(0, 255, 128, 10)
const AGAIN = ['The file you chose is no longer kept. Choose it again']

const withFile = (bytes = BYTES, entries = {}) => {
  const data = new FormData()
  data.append('cv', new File([bytes], 'a.bin'))
  for (const [name, value] of Object.entries(entries)) data.append(name, value)
  return data
}
const handleIn = (html) => /\._kept" value="([^"]*)"/.exec(html)?.[1]

const setUp = (store) => {
  const fields = { name: field.text({ required: true }), cv: field.file() }
  const client = mount(defineForm('apply', fields, { store, secret }))
  return {
    ...client,
    keep: async (bytes) => handleIn((await client.post(withFile(bytes))).html),
    submit: (handle) => client.post({ name: 'Typed', 'cv._kept': handle }),
    received: () => client.submits.at(-1).data.cv.bytes(),
  }
}

/** As Workers KV is to unstorage. */
const textStore = () =>
  createStorage({ driver: { ...memoryDriver(), getItemRaw: undefined, setItemRaw: undefined } })

const down = () => {
  throw new Error('down')
}

const expectAskedAgain = ({ status, errors, html }) => {
  expect([status, errors]).toEqual([422, AGAIN])
  expect(tagOf(html, 'name')).toContain('value="Typed"')
  expect(console.error).toHaveBeenCalledOnce()
}

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

describe('a failing store', () => {
  test.each([
    ['throws', down],
    ['gives an error', () => new Error('EIO')],
    ['gives text', () => 'Service unavailable'],
    ['gives JSON', () => ({ ...BYTES })],
    ['gives too few bytes', () => BYTES.slice(0, 3)],
    ['gives no bytes', () => new Uint8Array()],
    ['gives as many other bytes', () => BYTES.toReversed()],
  ])('that %s never yields a file', async (_, getItemRaw) => {
    const { keep, submit } = setUp({ ...createStorage(), getItemRaw })
    expectAskedAgain(await submit(await keep()))
  })

  test('on disk, whose driver returns its error', async () => {
    const base = mkdtempSync(join(tmpdir(), 'uploads-'))
    onTestFinished(() => rmSync(base, { recursive: true }))
    const { keep, submit } = setUp(createStorage({ driver: fsDriver({ base }) }))
    const handle = await keep()
    const folder = join(base, 'hono-htmx-forms')
    const path = join(folder, readdirSync(folder)[0])
    // A link to itself cannot be read, even by root.
    rmSync(path)
    symlinkSync(path, path)
    expectAskedAgain(await submit(handle))
  })

  test.each([down, () => undefined])(
    'that cannot be opened loses nothing else: %#',
    async (open) => {
      const handle = await setUp(createStorage()).keep()
      const { post, submit } = setUp(open)
      expectAskedAgain(await submit(handle))
      expect((await post(withFile())).errors).toEqual(['Fill in Name', 'Choose a.bin again'])
      expect((await post(withFile(BYTES, { name: 'x' }))).status).toBe(200)
    },
  )
})

test.each([BYTES.buffer, new Blob([BYTES]), Buffer.from(BYTES)])(
  'a store may give %o',
  async (item) => {
    const { keep, submit, received } = setUp({ ...createStorage(), getItemRaw: () => item })
    await submit(await keep())
    expect(await received()).toEqual(BYTES)
  },
)

describe('what version 0.1 kept', () => {
  const HANDLE =
    '2WxqwJ6mUff6sJbX4T/Rw+NBnHFtZBCwwhRxrz9nJ2E=:%5B%221767229200-36dcf159-8baf-42c5-886b-ed2af60820a6%22%2C%22old.bin%22%2C%22x%2Fy%22%5D'
  const KEY = 'hono-htmx-forms:1767229200-36dcf159-8baf-42c5-886b-ed2af60820a6'

  beforeEach(
    () => void vi.useFakeTimers({ toFake: ['Date'], now: Date.parse('2026-01-01T00:01Z') }),
  )

  test.each([createStorage, textStore])('still opens: %#', async (open) => {
    const store = open()
    await store.setItemRaw(KEY, BYTES)
    const { submit, received } = setUp(store)
    await submit(HANDLE)
    expect(await received()).toEqual(BYTES)
  })

  test.each([new Error('EIO'), 'text'])('is never %o', async (item) => {
    expectAskedAgain(await setUp({ ...createStorage(), getItemRaw: () => item }).submit(HANDLE))
  })
})

test('a store of text holds a file as unstorage itself would', async () => {
  const store = textStore()
  const bytes = randomBytes(30_001)
  await setUp(store).keep(bytes)
  expect(bytes.equals(await store.getItemRaw((await store.getKeys())[0]))).toBe(true)
})

test.runIf(hasMiniflare)('Workers KV carries a file through a wizard', async () => {
  const { outputFiles } = buildSync({
    entryPoints: ['test/kv-worker.ts'],
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
  })
  const worker = startWorker(outputFiles[0].text, { kvNamespaces: ['UPLOADS'] })
  onTestFinished(() => worker.dispose())
  const url = await worker.ready
  const post = (body) => fetch(url, { method: 'POST', body })
  for (const size of [300_000, 10 * 2 ** 20]) {
    const bytes = randomBytes(size)
    const review = await (await post(withFile(bytes, { _step: '0' }))).text()
    const done = await post(new URLSearchParams({ _step: '1', 'cv._kept': handleIn(review) }))
    expect(bytes.equals(await done.bytes())).toBe(true)
  }
})

describe('the sweep', () => {
  test('lists a store made from the context once in ten minutes', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const getKeys = vi.fn(() => [])
    const { keep } = setUp(() => ({ ...createStorage(), getKeys }))
    for (let i = 0; i < 3; i++) await keep()
    expect(getKeys).toHaveBeenCalledTimes(1)
    vi.advanceTimersByTime(600_000)
    for (let i = 0; i < 3; i++) await keep()
    expect(getKeys).toHaveBeenCalledTimes(2)
  })

  test("reaches each tenant's own store", async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const stores = [0, 1].map(() => ({ ...createStorage(), getKeys: vi.fn(() => []) }))
    const { post } = setUp((c) => stores[c.req.query('tenant')])
    for (let round = 0; round < 2; round++) {
      for (const tenant of [0, 1]) await post(withFile(), `?tenant=${tenant}`)
      vi.advanceTimersByTime(600_000)
    }
    for (const { getKeys } of stores) expect(getKeys).toHaveBeenCalled()
  })

  test('holds up no reply, and is handed to waitUntil', async () => {
    const listing = Promise.withResolvers()
    const store = { ...createStorage(), getKeys: () => listing.promise, removeItem: vi.fn() }
    const waitUntil = vi.fn()
    const init = { method: 'POST', body: withFile() }
    const response = await setUp(store).app.request('/form', init, {}, { waitUntil })
    expect(handleIn(await response.text())).toBeDefined()
    listing.resolve(['hono-htmx-forms:1-old'])
    await waitUntil.mock.lastCall[0]
    expect(store.removeItem).toHaveBeenCalledWith('hono-htmx-forms:1-old')
  })

  test('that fails is logged, and the file is kept', async () => {
    expect(await setUp({ ...createStorage(), getKeys: down }).keep()).toBeDefined()
    expect(console.error).toHaveBeenCalledOnce()
  })
})
