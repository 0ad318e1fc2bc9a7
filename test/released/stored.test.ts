// What version 0.1 stored still opens. record.ts made the fixtures with that version's code.
import { readFileSync } from 'node:fs'
import { DatabaseSync } from 'node:sqlite'
import { Kysely } from 'kysely'
import { createStorage } from 'unstorage'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../../app/app.tsx'
import { setUp } from '../../app/db/set-up.ts'
import { nodeSqliteDialect } from '../../kysely/index.ts'
import { en } from '../../locales/index.ts'
import { standard } from '../../partials/themes/index.ts'
import { open } from '../page.ts'
import { createProgram } from './program.tsx'

const read = (name) => readFileSync(new URL(name, import.meta.url), 'utf8')
const stored = JSON.parse(read('stored.json'))

describe('a wizard that was open during the upgrade', () => {
  const post = async (page, more = '') => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date(stored.time) })
    onTestFinished(() => void vi.useRealTimers())
    const store = createStorage()
    for (const [key, bytes] of Object.entries(stored.kept)) {
      await store.setItemRaw(key, Buffer.from(bytes, 'base64'))
    }
    const body = new URLSearchParams(page + more)
    return open(createProgram(store), '/apply', { method: 'POST', body })
  }

  test('is submitted from its review page, with its kept upload and its captcha', async () => {
    expect(JSON.parse((await post(stored.review)).html)).toEqual(stored.data)
    expect(stored.data).toMatchObject({ salary: '1234.50', cv: { text: 'Cooked for years.' } })
  })

  test('goes back through its steps, and loses nothing', async () => {
    const first = await post(stored.review, '&_action=step:0')
    expect(first.values('name')).toEqual([stored.data.name])
    const done = await (await first.submit()).submit({ captcha: 'honey' })
    expect(JSON.parse(done.html)).toEqual(stored.data)
  })

  test('is validated from a step, and asks only for what is missing', async () => {
    const page = await post(stored.secondStep)
    expect(page.errors).toEqual([expect.stringContaining('Cv')])
    expect(page.values('region')).toEqual(['Okinawa'])
    expect(page.values('days')).toEqual(['Mon', 'Wed'])
  })
})

test("the chained menu's cookie is recalled", async () => {
  const page = await open(createProgram(), '/menu', { headers: { Cookie: stored.cookie } })
  expect([page.values('jump.1'), page.values('jump.2')]).toEqual([['Guides'], ['Été; 100%']])
})

test("the demo's database opens, keeps its records, and gains the back office", async () => {
  const database = new DatabaseSync(':memory:')
  database.exec(read('demo.sql'))
  const db = await setUp(new Kysely({ dialect: nodeSqliteDialect(database) }), 'sqlite')
  onTestFinished(() => db.destroy())
  const demo = createApp({ db })

  expect((await open(demo, '/signup/members/2')).values('handle')).toEqual(['maple'])
  const order = await open(demo, '/saved-orders/1')
  const [item] = order.rows('items')
  expect((await order.submit({ [`items.${item}.quantity`]: 4 })).status).toBe(303)
  expect(await db.selectFrom('order_items').select(['product', 'quantity']).execute()).toEqual([
    { product: 2, quantity: 4 },
  ])
  expect((await demo.request('/back-office')).status).toBe(200)
})

test('every message code and every class of the default theme is still there', () => {
  expect(Object.keys(en)).toEqual(expect.arrayContaining(stored.messageCodes.split(' ')))
  expect(standard.classes).toMatchObject(stored.classes)
})
