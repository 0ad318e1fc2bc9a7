import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { describe, expect, test } from 'vitest'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { open } from '../test/page.ts'
import { adapters, openShop } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

const PAGE = '/new/delete'

const refusing = (status) => () => {
  throw new HTTPException(status)
}

describe.each(adapters)('%s', (adapter) => {
  const setUp = (optionsFor = (_record) => ({})) => {
    const { database, jar: record, jars: rows } = openShop(adapter)
    const routes = resourceRoutes({
      record,
      form: defineForm('jar', { name: field.text() }),
      grid: defineGrid('g', { caption: 'Jars', rows, columns: { name: 'Name' } }),
      page: ({ content }, c) => c.html(<main>{content}</main>),
      allow: () => true,
      ...optionsFor(record),
    })
    const isKept = () => database.prepare("select 1 from jars where id = 'new'").all().length > 0
    return { app: new Hono().route('/', routes), database, isKept }
  }

  const wrapped = (record) => ({
    record: { ...record, at: (key) => ({ ...record.at(key), load: refusing(404) }) },
  })

  test.each([
    ['a wrapped `load`', 404, wrapped],
    ['`afterLoad`', 404, () => ({ afterLoad: refusing(404) })],
    ['`afterLoad`', 403, () => ({ afterLoad: refusing(403) })],
    ['a response from `afterLoad`', 403, () => ({ afterLoad: (_, c) => c.text('No', 403) })],
  ])('%s turns away a post as it does the page, with %d', async (_, status, options) => {
    const { app, isKept } = setUp(options)
    const post = { method: 'POST', body: new URLSearchParams() }
    expect((await app.request(PAGE)).status).toBe(status)
    expect((await app.request(PAGE, post)).status).toBe(status)
    expect(isKept()).toBe(true)
  })

  test('a record that the database keeps is not said to be deleted', async () => {
    const { app, database } = setUp()
    database.exec('create trigger keep before delete on jars begin select raise(ignore); end')
    const { errors } = await (await open(app, PAGE)).submit()
    expect(errors).toEqual(['You are not allowed to do this.'])
  })
})
