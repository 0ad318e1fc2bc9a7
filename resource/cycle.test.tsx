// A record with child rows and searched choices, through all its pages.
import { Hono } from 'hono'
import { jsxRenderer } from 'hono/jsx-renderer'
import { describe, expect, test } from 'vitest'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { open } from '../test/page.ts'
import { adapters, importFile, openShop } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

describe.each(adapters)('%s', (adapter) => {
  const setUp = () => {
    const { database, queries, box, boxes, fruits } = openShop(adapter)
    const fruit = () => field.chooser({ options: fruits })
    const routes = resourceRoutes({
      record: box,
      form: defineForm('box', {
        name: field.text({ required: true }),
        fruit: fruit(),
        layers: field.rows({ id: field.primaryKey(), fruit: fruit() }),
      }),
      grid: defineGrid('g', {
        caption: 'Boxes',
        rows: boxes,
        columns: { name: 'Name', fruit: { label: 'Fruit', download: 'only' } },
        search: true,
      }),
      page: ({ title, content }, c) => c.html(<main title={title}>{content}</main>),
      allow: () => true,
    })
    const app = new Hono().route('/boxes', routes)
    const rows = (table) => database.prepare(`select * from ${table}`).all().map(Object.values)
    return { app, database, queries, rows, get: (url) => open(app, url) }
  }

  test('adds, finds and edits', async () => {
    const { get, rows } = setUp()
    expect((await (await get('/boxes/new')).submit({ name: 'Été' })).status).toBe(303)
    expect((await get('/boxes?g.q=ete')).html.match(/\d+(?=\/edit)/g)).toEqual(['3'])
    const page = await get('/boxes/1/edit')
    const shorter = await page.press(`remove:layers.${page.rows('layers')[0]}`)
    await shorter.submit({ name: 'Fall' })
    expect(rows('boxes')[0]).toEqual([1, 'Fall', 1])
    expect(rows('layers').map(([id]) => id)).toEqual([2, 3])
  })

  test('an untouched save only reads', async () => {
    const { get, queries } = setUp()
    const page = await get('/boxes/1/edit')
    queries.length = 0
    expect((await page.submit()).status).toBe(303)
    expect(queries.length).toBeGreaterThan(0)
    expect(queries.length).toBeLessThanOrEqual(5)
    expect(queries.filter((text) => !text.startsWith('select'))).toEqual([])
  })

  test('deletes a record with the children that it warned of', async () => {
    const { get, rows } = setUp()
    const page = await get('/boxes/1/delete')
    expect(page.html).toContain('<li>Layers (2)</li>')
    expect((await page.submit()).status).toBe(303)
    expect([rows('boxes'), rows('layers')]).toEqual([[[2, 'Winter', 1]], [[3, 2, 4]]])
  })

  test('keeps a record that is in use, with its children', async () => {
    const { get, rows } = setUp()
    const { errors } = await (await get('/boxes/2/delete')).submit()
    expect(errors).toEqual([expect.stringContaining('cannot be deleted')])
    expect(rows('layers')).toHaveLength(3)
  })

  test('the pages of a deleted record say so, and lead back to the list', async () => {
    const { get } = setUp()
    const [edit, remove] = [await get('/boxes/1/edit?g.q=a'), await get('/boxes/1/delete?g.q=a')]
    await (await get(remove.url)).submit()
    const pages = [get(edit.url), get(remove.url), edit.submit(), remove.submit()]
    for (const { status, html } of await Promise.all(pages)) {
      expect(status).toBe(404)
      expect(html).toContain('has been deleted')
      expect(html.match(/href="[^"]*"/g)).toEqual(['href="/boxes?g.q=a"'])
    }
  })

  test('imports its export, edited, and leaves child rows alone', async () => {
    const { app, rows } = setUp()
    const layers = rows('layers')
    const csv = await (await app.request('/boxes?_widget=g&_part=download')).text()
    const edited = `${csv.replace('Autumn,1', 'Autumn,sloe')},Spring,Medlar\r\n,Summer,Mango\r\n`
    expect(await importFile(app, '/boxes/import', edited)).toMatch(
      /1 row was added.*1 record was changed.*1 row changes nothing.*1 row was not imported/,
    )
    expect(rows('boxes').join(' ')).toBe('1,Autumn,3 2,Winter,1 3,Spring,4')
    expect(rows('layers')).toEqual(layers)
  })

  test('a row that the database refuses midway is named, and the others are saved', async () => {
    const { app, database, rows } = setUp()
    database.exec(`create trigger no_b before insert on boxes when new.name = 'B'
      begin select raise(abort, 'no'); end`)
    expect(await importFile(app, '/boxes/import', 'Name\nA\nB\nC')).toMatch(
      /2 rows were added.*1 row was not imported.*<th scope="row">3</,
    )
    expect(rows('boxes').map(([, name]) => name)).toEqual(['Autumn', 'Winter', 'A', 'C'])
  })

  test('a preview of unchanged rows searches for no label, and looks up no child’s choice', async () => {
    const { app, queries } = setUp()
    const csv = 'id,Name,Fruit\n1,Autumn,Quince\n2,Winter,Quince'
    expect(await importFile(app, '/boxes/import', csv, ['preview'])).toContain('2 rows change')
    expect(queries.filter((text) => text.includes('"fruits"'))).toHaveLength(1)
  })
})

test('a list in a streamed layout sees the parameters of its mount path', async () => {
  const list = async (_, c) => {
    await new Promise(setImmediate)
    return [{ id: 1, name: `Box of ${c.req.param('shop')}` }]
  }
  const routes = resourceRoutes({
    record: openShop('Kysely').box,
    form: defineForm('box', { name: field.text() }),
    grid: defineGrid('g', { caption: 'B', rows: { key: 'id', list }, columns: { name: 'Name' } }),
    page: ({ content }, c) => c.render(content),
    allow: () => true,
  })
  const layout = jsxRenderer(({ children }) => <main>{children}</main>, { stream: true })
  const app = new Hono().use(layout).route('/:shop/boxes', routes)
  expect((await open(app, '/north/boxes')).html).toContain('Box of north')
})
