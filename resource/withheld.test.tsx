// Every value that starts with SECRET is one that the form keeps from someone who is not staff.
import { DatabaseSync } from 'node:sqlite'
import { Hono } from 'hono'
import { Kysely } from 'kysely'
import * as v from 'valibot'
import { describe, expect, test } from 'vitest'
import { defineForm, field, resourceRoutes } from '../index.ts'
import { nodeSqliteDialect, sqlRecord, sqlRows } from '../kysely/index.ts'
import { importFile } from '../test/shop.ts'
import { defineGrid } from '../widgets/index.ts'

const isStaff = (_, c) => c.get('isStaff')

const setUp = (
  fields,
  columns,
  stored,
  { staff = false, search = ['name', 'data'], ...options } = {},
) => {
  const database = new DatabaseSync(':memory:')
  database.exec('create table users (id integer primary key, name text, kind text, data text)')
  const text = typeof stored === 'string' ? stored : JSON.stringify(stored)
  const add = database.prepare('insert into users values (?, ?, ?, ?)')
  add.run(71, 'Ann', 'firm', text)
  const queries = []
  const log = ({ query }) => void queries.push(query.sql)
  const db = new Kysely({ dialect: nodeSqliteDialect(database), log })
  const from = () => db.selectFrom('users').select(['id', 'name', 'data', 'data as copy'])
  const routes = resourceRoutes({
    record: sqlRecord(db, { table: 'users', key: 'id' }),
    form: defineForm('user', { name: field.text(), ...fields }),
    grid: defineGrid('g', {
      caption: 'Users',
      rows: sqlRows(db, { from, key: 'id', search }),
      search: true,
      columns: { ...columns, name: 'Name' },
      select: { buttons: { go: 'Go' } },
    }),
    page: ({ title, content }, c) => c.html(<main title={title}>{content}</main>),
    allow: () => true,
    ...options,
  })
  const app = new Hono()
    .use((c, next) => {
      c.set('isStaff', staff)
      return next()
    })
    .route('/', routes)
  const get = async (url) => {
    const response = await app.request(url)
    expect(response.status).toBe(200)
    return response.text()
  }
  const csv = () => get('/?_widget=g&_part=download')
  const everything = async () =>
    [await csv(), await get('/'), await get('/71/edit'), await get('/71/delete')].join()
  const row = () => database.prepare('select * from users').get()
  return { app, add, queries, get, csv, everything, row }
}

const kind = field.text()
const forFirms = (when) => ({
  dependsOn: { kind },
  when: (parents, c) => parents.kind === 'firm' && when(parents, c),
})
const parts = (pay) => ({ city: field.text(), pay })
const HOME = { city: 'Oslo', pay: 'SECRET' }

/** Ways to keep `data`, or its part `pay`, from someone, given how a field is told to. */
const SHAPES = {
  'a field': (how) => [{ data: field.text(how) }, 'SECRET'],
  'a group': (how) => [{ data: field.group(parts(field.text()), how) }, HOME],
  'a part': (how) => [{ data: field.group(parts(field.text(how))) }, HOME],
  'a deep part': (how) => [
    { data: field.group({ home: field.group(parts(field.text(how))) }) },
    { home: HOME },
  ],
  'a part of a group with a schema': (how) => [
    { data: field.group(parts(field.text(how)), { schema: v.any() }) },
    HOME,
  ],
  'a part of rows': (how) => [{ data: field.rows(parts(field.text(how))) }, [HOME]],
  'a part of rows in a group': (how) => [
    { data: field.group({ homes: field.rows(parts(field.text(how))) }, { schema: v.any() }) },
    { homes: [HOME] },
  ],
}

const SECTIONS = {
  'a section': (how) => [{ s: field.section({ data: field.text() }, how) }, 'SECRET'],
  'a section in a group': (how) => [
    { data: field.group({ city: field.text(), s: field.section({ pay: field.text() }, how) }) },
    HOME,
  ],
}

const COLUMNS = [{ data: 'Data' }, { data: { label: 'Data', download: 'only' } }, { copy: 'Data' }]

describe.each([
  ['`when`', { when: isStaff }],
  ['`when` with a parent', forFirms(isStaff)],
])('%s', (_, how) => {
  test.each(Object.entries({ ...SHAPES, ...SECTIONS }))('on %s', async (_, shape) => {
    const [fields, stored] = shape(how)
    for (const columns of COLUMNS) {
      const other = setUp({ kind, ...fields }, columns, stored)
      expect(await other.everything()).not.toContain('SECRET')
      const staff = setUp({ kind, ...fields }, columns, stored, { staff: true })
      expect(await staff.csv()).toContain('SECRET')

      // Staff could clear the value, and must not do so by importing someone else's export.
      const edited = (await other.csv()).replace('Ann', 'Bo')
      for (const { app, row } of [other, staff]) {
        const before = row()
        await importFile(app, '/import', edited)
        expect(row()).toEqual({ ...before, name: 'Bo' })
      }
    }
  })
})

test.each(Object.entries(SHAPES))('`writeOnly` on %s', async (_, shape) => {
  const [fields, stored] = shape({ writeOnly: true })
  for (const columns of COLUMNS) {
    expect(await setUp(fields, columns, stored).everything()).not.toContain('SECRET')
  }
})

test('a list of rows keeps its other parts, but not a password', async () => {
  const { csv } = setUp({ data: field.rows(parts(field.password())) }, { data: 'Data' }, [HOME])
  expect(await csv()).toContain('71,"[{""city"":""Oslo""}]",Ann')
})

test('a changed part is imported beside one that was withheld', async () => {
  for (const how of [{ when: isStaff }, forFirms(isStaff)]) {
    const [fields, stored] = SHAPES['a part'](how)
    const { app, csv, row } = setUp({ kind, ...fields }, { data: 'Data' }, stored)
    await importFile(app, '/import', (await csv()).replace('Oslo', 'Lima'))
    expect(JSON.parse(row().data)).toEqual({ ...HOME, city: 'Lima' })
  }
})

test('an import that changes a parent leaves alone what it could not show either way', async () => {
  const { app, row } = setUp({ kind, data: field.text(forFirms(isStaff)) }, {}, 'SECRET')
  await importFile(app, '/import', 'id,Kind,Data\n71,person,')
  expect(row()).toMatchObject({ kind: 'person', data: 'SECRET' })
})

test('a condition on a parent goes by each record, and those are loaded together', async () => {
  const fields = { kind, data: field.text(forFirms(() => true)) }
  const { add, csv, get, queries } = setUp(fields, { data: 'Data' }, 'VAT')
  for (let id = 100; id < 200; id++) add.run(id, 'Bo', 'person', 'SECRET')
  expect(await csv()).toMatch(/^id,Data,Name\r\n71,VAT,Ann\r\n(\d+,•••,Bo\r\n){100}$/)
  expect(queries.length).toBeLessThan(10)
  expect(await get('/')).not.toMatch(/SECRET|•/)
})

test('a withheld column is not sorted by, nor exported by a function', async () => {
  const column = { label: 'Data', sortable: true, download: ({ data }) => data }
  const { add, csv, get } = setUp({ data: field.text({ when: isStaff }) }, { data: column }, 'Z')
  add.run(72, 'Bo', 'firm', 'A')
  expect(await csv()).toBe('id,Name\r\n71,Ann\r\n72,Bo\r\n')
  expect(await get('/?g.sort=data')).toMatch(/Ann.*Bo/)
})

test.each(['a field', 'a part of rows'])(
  'a search does not look in %s that is withheld',
  async (shape) => {
    const [fields, stored] = SHAPES[shape]({ when: isStaff })
    const finds = async (text, options = {}) =>
      /Ann|of 1/.test(await setUp(fields, {}, stored, options).get(`/?g.q=${text}`))
    expect([await finds('SECR'), await finds('SECR', { search: ['data'] })]).toEqual([false, false])
    expect([await finds('An'), await finds('SECR', { staff: true })]).toEqual([true, true])
  },
)

test('a column that its `cell` masks is nowhere whole, and an import leaves it alone', async () => {
  const masked = { data: { label: 'Data', cell: ({ data }) => <i>…{data.slice(-4)}</i> } }
  const { app, csv, get, row } = setUp({ data: field.text() }, masked, 'SECRET3000')
  expect(await csv()).toBe('id,Name\r\n71,Ann\r\n')
  expect(await get('/')).not.toContain('SECRET')
  expect(await get('/71/delete')).toContain('title="Delete user …3000?"')
  await importFile(app, '/import', (await csv()).replace('Ann', 'Bo'))
  expect(row()).toMatchObject({ name: 'Bo', data: 'SECRET3000' })
})

test('a key with a `cell` is exported only for someone who may edit', async () => {
  const columns = { id: { label: 'No', cell: () => '…' } }
  expect(await setUp({}, columns, '').csv()).toBe('No,Name\r\n71,Ann\r\n')
  const allow = (action) => action !== 'edit'
  expect(await setUp({}, columns, '', { allow }).csv()).toBe('Name\r\nAnn\r\n')
})

test('the delete page does not count rows in a section that is hidden', async () => {
  const afterLoad = (values) => ({ ...values, data: [HOME] })
  const page = (how) => {
    const fields = { s: field.section({ data: field.rows(parts(field.text())) }, how) }
    return setUp(fields, {}, '', { afterLoad }).get('/71/delete')
  }
  expect(await page({})).toContain('Data (1)')
  expect(await page({ when: isStaff })).not.toContain('Data (1)')
})

test.each([
  ['a password', field.password()],
  ['a `writeOnly` field', field.text({ writeOnly: true })],
  ['a field that is hidden by a parent', field.text(forFirms(isStaff))],
])('an import does not confirm a guess at %s', async (_, data) => {
  const counts = async (guess, steps) => {
    const { app } = setUp({ kind, data }, {}, 'SECRET')
    const html = await importFile(app, '/import', `id,Data\n71,${guess}`, steps)
    return /<ul class="hf-import-counts">.*?<\/ul>/.exec(html)[0]
  }
  for (const steps of [['preview'], ['preview', 'confirm']]) {
    expect(await counts('SECRET', steps)).toBe(await counts('WRONG', steps))
  }
})

test('the export and the import’s pages stay out of caches', async () => {
  const { app } = setUp({}, {}, '')
  const body = new FormData()
  body.set('file', new File(['Name\nBo'], 'users.csv'))
  for (const response of [
    await app.request('/?_widget=g&_part=download'),
    await app.request('/import'),
    await app.request('/import', { method: 'POST', body }),
  ]) {
    expect(response.headers.get('Cache-Control')).toBe('private, no-store')
  }
})
