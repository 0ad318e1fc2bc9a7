// Shop 1 has the jars Fig and Plum. Pear, whose key is "theirs", is shop 2's.
import { Hono } from 'hono'
import { describe, expect, test, vi } from 'vitest'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { open } from '../test/page.ts'
import { adapters, importFile, openShop } from '../test/shop.ts'
import { arrayRows, defineGrid, readSelection } from '../widgets/index.ts'

const shop = () => ({ shop: 1 })
const EXPORT = '/jars?_widget=g&_part=download'

describe.each(adapters)('%s', (adapter) => {
  const setUp = (rowsFor, scope, gridOptions = {}, allow = (_action) => true) => {
    const { database, queries, ...made } = openShop(adapter)
    const all = (where = '1') => database.prepare(`select * from jars where ${where}`).all()
    const grid = defineGrid('g', {
      caption: 'Jars',
      rows: rowsFor({ ...made, all }),
      columns: { name: 'Name' },
      search: true,
      select: { buttons: { eat: 'Eat' } },
      ...gridOptions,
    })
    const routesFor = (scope) =>
      resourceRoutes({
        record: made.jarWith({ scope }),
        form: defineForm('jar', { name: field.text() }),
        grid,
        page: ({ title, content }, c) => c.html(<main title={title}>{content}</main>),
        allow,
      })
    const eat = async (c) => c.json((await readSelection(grid, c)).rows.map(({ name }) => name))
    const app = new Hono()
      .onError((error, c) => error.getResponse?.() ?? c.text(error.message, 500))
      .post('/jars', eat)
      .route('/jars', routesFor(scope))
    const post = (url, body = '') =>
      app.request(url, { method: 'POST', body: new URLSearchParams(body) })
    const text = async (url) => (await app.request(url)).text()
    return { app, database, queries, all, post, text, routesFor, eat }
  }

  /** A source of the author's that knows only offsets. */
  const ownSource = (load) => ({
    key: 'id',
    list: ({ text, offset, limit }) =>
      load()
        .filter(({ name }) => name.includes(text))
        .slice(offset, offset + limit),
    find: load,
    count: ({ text }) => load().filter(({ name }) => name.includes(text)).length,
  })

  const TICKS = 'g.action=eat&g.selected=new&g.selected=theirs'

  const expectOnlyOurs = async ({ app, all, post, text }) => {
    expect(await text('/jars')).toContain('Rows 1 to 2 of 2')
    for (const url of ['/jars', '/jars?_widget=g', '/jars?g.q=Pea', EXPORT]) {
      expect(await text(url)).not.toMatch(/Pear|theirs|of [13]/)
    }
    expect(await text(EXPORT)).toContain('Fig')
    expect(await (await post('/jars', TICKS)).json()).toEqual(['Fig'])
    for (const page of ['edit', 'edit?_form=jar&_validate=name', 'delete']) {
      const url = `/jars/theirs/${page}`
      expect((await post(url, 'name=Mine')).status).toBe(404)
      if (!page.includes('?')) expect((await app.request(url)).status).toBe(404)
    }
    await importFile(app, '/jars/import', 'id,Name\nnew,Date\ntheirs,Mine')
    expect(all().map(({ name }) => name)).toEqual(['Date', '=Plum', 'Pear'])
  }

  test.each([
    ['the table', ({ jarsWith }) => jarsWith({})],
    ['the table, with an equal scope', ({ jarsWith }) => jarsWith({ scope: () => ({ shop: 1 }) })],
    ['the table, with a wider scope', ({ jarsWith }) => jarsWith({ scope: () => ({}) })],
    ['a query without its column', ({ jarsWith, jarNames }) => jarsWith({ from: jarNames })],
    ['a copy of a source', ({ jarsWith }) => ({ ...jarsWith({}) })],
    ['an array', ({ all }) => arrayRows(() => all(), { key: 'id', search: 'name' })],
    ['an own source', ({ all }) => ownSource(() => all())],
  ])('the record’s scope limits a list of %s, and a new row gets it', async (_, rowsFor) => {
    const site = setUp(rowsFor, shop)
    await expectOnlyOurs(site)
    await site.post('/jars/new', 'name=Lime')
    expect(site.all("name = 'Lime'")[0].shop).toBe(1)
  })

  test.each([
    ['a query', ({ jarsWith, jarsOfShop }) => jarsWith({ from: jarsOfShop })],
    ['an array', ({ all }) => arrayRows(() => all('shop = 1'), { key: 'id', search: 'name' })],
    ['an own source', ({ all }) => ownSource(() => all('shop = 1'))],
  ])('a row that %s leaves out has no pages', (_, rowsFor) => expectOnlyOurs(setUp(rowsFor)))

  test('a scope on the list alone is refused', () => {
    expect(() => setUp(({ jars }) => jars)).toThrow('Move it to sqlRecord')
  })

  test('two different scopes both hold, and no row is added', async () => {
    const site = setUp(
      ({ jars }) => jars,
      () => ({}),
    )
    await expectOnlyOurs(site)
    expect(await site.text('/jars/new')).toContain('differ in "shop"')
    expect((await site.post('/jars/new', 'name=Lime')).status).toBe(500)
    await importFile(site.app, '/jars/import', 'Name\nLime', ['preview'])
    expect(site.all()).toHaveLength(3)
  })

  test('a selection has the scope and the rights of the list that it was posted to', async () => {
    const table = ({ jarsWith }) => jarsWith({})
    const { app, post, routesFor, eat } = setUp(table, shop)
    const theirs = routesFor(() => ({ shop: 2 }))
    app.route('/other', theirs).post('/other', eat)
    expect(await (await post('/other', TICKS)).json()).toEqual(['Pear'])
    expect(await (await post('/jars', TICKS)).json()).toEqual(['Fig'])
    expect((await setUp(table, shop, {}, () => false).post('/jars', TICKS)).status).toBe(403)
  })

  test('a row that only a filter brings into the list has its pages', async () => {
    const rowsFor = ({ all }) => {
      const load = ({ big }) => all(`size = ${big ?? 1}`)
      return { key: 'id', list: ({ filters }) => load(filters), find: (_, by) => load(by) }
    }
    const { app } = setUp(rowsFor, undefined, { filters: { big: { label: 'S', options: [2] } } })
    expect((await open(app, '/jars/a%2Fb%20c/edit?g.big=2')).status).toBe(200)
    expect((await open(app, '/jars/new/edit?g.big=2')).status).toBe(200)
    expect((await open(app, '/jars/theirs/edit?g.big=3')).status).toBe(404)
  })

  const addJars = (database, count) =>
    database.exec(`with recursive n (i) as (select 1 union all select i + 1 from n where i < ${count})
      insert into jars select i, 'Jar ' || i, 1, 2, 1 + i % 2 from n`)

  test('an own source is paged exactly, and an export reads it once', async () => {
    const list = vi.fn()
    const rowsFor = ({ all }) => {
      const source = ownSource(() => all())
      return { ...source, list: list.mockImplementation(source.list) }
    }
    const { database, text } = setUp(rowsFor, shop, { pageSize: 2 })
    addJars(database, 13_000)
    expect((await text('/jars?g.page=3')).match(/Jar \d+(?=<)/g)).toEqual(['Jar 6', 'Jar 8'])
    list.mockClear()
    const jars = (await text(EXPORT)).match(/Jar \d+/g)
    expect(jars).toEqual(Array.from({ length: 6500 }, (_, at) => `Jar ${2 * at + 2}`))
    expect(list.mock.calls.length).toBeLessThan(12)
  })

  test('an import asks the list for its keys together', async () => {
    const { app, database, queries, text } = setUp(({ jarsWith }) => jarsWith({}), shop)
    addJars(database, 200)
    const csv = await text(EXPORT)
    queries.length = 0
    expect(await importFile(app, '/jars/import', csv, ['preview'])).toContain('102 rows change')
    expect(queries.length).toBeLessThan(6)
  })
})
