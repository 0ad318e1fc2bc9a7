import { Hono } from 'hono'
import { setCookie } from 'hono/cookie'
import { expect, test } from 'vitest'
import { noteLoaded } from '../form/records/loaded.ts'
import { defineForm, field, formRoutes } from '../index.ts'

const form = defineForm('profile', { name: field.text() })

const ownerOn = async (initial, cookie = '') => {
  const app = new Hono().route('/', formRoutes(form, { initial, onSubmit: () => {} }))
  const html = await (await app.request('/', { headers: { Cookie: cookie } })).text()
  const [record, visitor, nextVisitor] = /data-hf-owner="(.*?)"/.exec(html)[1].split(' ')
  return { record, visitor, nextVisitor }
}

const loading =
  (key, values, initial = values) =>
  (c) => {
    noteLoaded(c, key, { values, unordered: [], written: new Map() })
    return initial
  }

test('a loaded record is known by its key, whatever it holds', async () => {
  const { record } = await ownerOn(loading('one', { name: 'A' }))
  expect((await ownerOn(loading('one', { name: 'B' }))).record).toBe(record)
  expect((await ownerOn(loading('two', { name: 'A' }))).record).not.toBe(record)
})

test('another record that the request loaded does not stand for it', async () => {
  expect((await ownerOn(loading('firm', { name: 'Ltd' }, { name: 'A' }))).record).toBe('')
})

test("a cookie that the reply sets is part of the visitor's next visit", async () => {
  const first = await ownerOn((c) => {
    setCookie(c, 'session', '1')
    return { name: 'A' }
  })
  const { visitor } = await ownerOn(() => ({ name: 'A' }), 'session=1')
  expect(first.visitor).not.toBe(visitor)
  expect(first.nextVisitor).toBe(visitor)
})
