import { Hono } from 'hono'
import { describe, expect, test } from 'vitest'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { open } from '../test/page.ts'
import { adapters, importFile, openShop } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

const setUpOn = (adapter, { mount = '/jars', base = '/', gridOptions = {}, ...options } = {}) => {
  const { database, jar: record, jarName, jars } = openShop(adapter)
  const routes = resourceRoutes({
    record,
    form: defineForm('jamJar', {
      name: field.text({ required: true, check: record.unique(jarName) }),
      size: field.integer(),
    }),
    grid: defineGrid('g', {
      caption: 'Jars',
      rows: jars,
      columns: { name: { label: 'Name', sortable: true }, size: 'Size' },
      pageSize: 1,
      ...gridOptions,
    }),
    page: ({ title, content }, c) => c.html(<main title={title}>{content}</main>),
    allow: () => true,
    ...options,
  })
  const app = new Hono().basePath(base).route(mount, routes)
  const row = (id) => database.prepare('select * from jars where id = ?').get(id)
  const post = (url, values = {}, headers = {}) =>
    app.request(url, { method: 'POST', body: new URLSearchParams(values), headers })
  return { app, row, post, get: (url) => open(app, url) }
}

describe.each(adapters)('%s', (adapter) => {
  const setUp = (options) => setUpOn(adapter, options)

  test.each([
    ['/', '/', ''],
    ['/', '/jars', '/jars'],
    ['/admin', '/:id/jars', '/admin/caf%C3%A9/jars'],
  ])(
    'under %s and %s, a row leads to its page and back to the same view',
    async (base, mount, path) => {
      const { get, post, row } = setUp({ base, mount })
      const view = '?x=1&g.sort=-name&g.page=2'
      const edit = `${path}/a%2Fb%20c/edit${view}`
      expect((await get(`${path || '/'}${view}`)).html).toContain(
        `href="${edit.replaceAll('&', '&amp;')}"`,
      )
      expect((await get(edit)).html).toContain('title="Edit jam jar =Plum"')
      const saved = await post(edit, { name: '=Plum', size: '7' })
      expect(saved.headers.get('Location')).toBe(`${path || '/'}${view}`)
      expect(row('a/b c').size).toBe(7)
    },
  )

  test('behind a proxy, every address starts with the grid’s action', async () => {
    const { get, post } = setUp({ gridOptions: { action: '/outer/jars' } })
    expect((await get('/jars/new/edit')).html).toContain('action="/outer/jars/new/edit"')
    expect((await post('/jars/new/delete')).headers.get('Location')).toBe('/outer/jars')
  })

  test('a record outside the scope has no pages', async () => {
    const { get, post, row } = setUp()
    for (const url of ['/jars/theirs/edit', '/jars/theirs/delete']) {
      expect([(await get(url)).status, (await post(url, { name: 'Mine' })).status]).toEqual([
        404, 404,
      ])
    }
    expect(row('theirs').name).toBe('Pear')
  })

  test('only a post from this site deletes', async () => {
    const { get, post, row } = setUp()
    await get('/jars/new/delete?_form=jamJar-delete')
    expect((await post('/jars/new/delete', {}, { 'Sec-Fetch-Site': 'cross-site' })).status).toBe(
      403,
    )
    expect(row('new')).toBeDefined()
    await post('/jars/new/delete')
    expect(row('new')).toBeUndefined()
  })

  test('the hooks alter what is loaded and saved', async () => {
    const { get, row } = setUp({
      afterLoad: (values) => ({ ...values, size: values.size + 10 }),
      beforeSave: (data) => ({ ...data, double: data.size * 2 }),
    })
    expect((await get('/jars/new/edit')).values('size')).toEqual(['11'])
    expect((await (await get('/jars/new')).submit({ name: 'Fig' })).errors).toHaveLength(1)
    await (await get('/jars/new')).submit({ name: 'Lime', size: 4 })
    expect(row('made')).toMatchObject({ name: 'Lime', double: 8, shop: 1 })
  })

  describe('allow', () => {
    const URLS = {
      list: ['/jars', '/jars?_widget=g', '/jars?_widget=g&_part=download'],
      export: ['/jars?_widget=g&_part=download'],
      new: ['/jars/new', '/jars/new?_form=jamJar&_validate=name'],
      edit: ['/jars/new/edit', '/jars/new/edit?_form=jamJar&_validate=name'],
      delete: ['/jars/new/delete'],
      import: ['/jars/import'],
    }

    test.each(Object.entries(URLS))('guards %s, and passes only on true', async (denied, urls) => {
      const { get, post } = setUp({ allow: async (action) => action !== denied || 'yes' })
      for (const url of urls) {
        expect((await get(url)).status).toBe(403)
        if (denied !== 'export') expect((await post(url, { name: 'New' })).status).toBe(403)
      }
    })

    test('draws no link to what is not allowed', async () => {
      const links = async (url, ...allowed) => {
        const { html } = await setUp({ allow: (action) => allowed.includes(action) }).get(url)
        return [...html.matchAll(/href="\/jars([^"#]*)"/g)].map(([, href]) => href)
      }
      expect(await links('/jars', 'list')).toEqual([])
      expect(await links('/jars', 'list', 'delete')).toEqual(['/a%2Fb%20c/delete'])
      expect(await links('/jars', 'list', 'new', 'import')).toEqual(['/new', '/import'])
      expect(await links('/jars/new/edit', 'edit')).toEqual([])
    })

    test('is required', () => {
      expect(() => setUp({ allow: undefined })).toThrow('needs `allow`')
    })
  })

  describe('import', () => {
    test('an export comes back unchanged, whatever its key is called', async () => {
      const columns = { name: 'Name', id: () => 'Number', size: 'Size' }
      const { app } = setUp({ gridOptions: { columns } })
      const csv = await (await app.request('/jars?_widget=g&_part=download')).text()
      expect(csv).toContain("'=Plum,a/b c,2")
      expect(await importFile(app, '/jars/import', csv, ['preview'])).toContain(
        '2 rows change nothing',
      )
    })

    test.each([
      ['new', [5, undefined]],
      ['edit', [1, 6]],
    ])('needs the right to %s, and stays within the scope', async (denied, sizes) => {
      const { app, row } = setUp({ allow: (action) => action !== denied })
      await importFile(app, '/jars/import', 'id,Name,Size\nnew,Fig,5\n,Lime,6\ntheirs,Pear,7')
      expect([row('new').size, row('made')?.size]).toEqual(sizes)
      expect(row('theirs').size).toBe(3)
    })

    test('beforeSave sees the whole record, and what it alters is saved', async () => {
      const beforeSave = (data) => ({ ...data, double: data.name.length * data.size })
      const { app, row } = setUp({ beforeSave })
      await importFile(app, '/jars/import', 'id,Size\nnew,5')
      expect(row('new')).toMatchObject({ name: 'Fig', size: 5, double: 15 })
    })
  })
})
