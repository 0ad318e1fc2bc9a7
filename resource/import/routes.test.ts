import { DatabaseSync } from 'node:sqlite'
import { build } from 'esbuild'
import { Hono } from 'hono'
import { Kysely } from 'kysely'
import { describe, expect, test, vi } from 'vitest'
import { readTable } from '../../files/index.ts'
import { defineForm, field, invalid } from '../../index.ts'
import { nodeSqliteDialect, sqlRecord } from '../../kysely/index.ts'
import { BOM, csvLine } from '../../utils/csv.ts'
import { importRoutes } from './routes.tsx'

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
const decode = (html) => html.replace(/&(\w+|#39);/g, (_, name) => ENTITIES[name])

/** Posts entries, and gives the reply as a page whose buttons can be pressed. */
const post = async (app, entries, headers = {}) => {
  const body = new FormData()
  for (const [name, value] of Object.entries(entries)) body.set(name, value)
  const response = await app.request('/', { method: 'POST', body, headers })
  const html = await response.text()
  const values = {}
  for (const [, name, value] of html.matchAll(/type="hidden" name="(.*?)" value="(.*?)"/g)) {
    values[name] = decode(value)
  }
  for (const [, name, options] of html.matchAll(/<select[^>]* name="(.*?)"(.*?)<\/select>/gs)) {
    values[name] = /value="([^"]*)" selected/.exec(options)?.[1] ?? ''
  }
  return {
    status: response.status,
    headers: response.headers,
    html,
    values,
    text: decode(html.replace(/<[^>]*>/g, ' ').replace(/ +/g, ' ')),
    press: (_step, changes = {}, to = app) => post(to, { ...values, ...changes, _step }),
  }
}

const upload = (app, content) => post(app, { file: new File([content], 'people.csv') })
const preview = async (app, content, changes = {}) =>
  (await upload(app, content)).press('preview', changes)

const person = defineForm('person', {
  name: field.text({ required: true }),
  height: field.decimal(),
  born: field.date(),
})

const setUp = (options = {}) => {
  const saved = []
  const app = importRoutes(person, { onImport: (data) => saved.push(data), ...options })
  return { app, saved }
}

test('columns are guessed and corrected, and nothing is written before the confirmation', async () => {
  const { app, saved } = setUp()
  const columns = await upload(app, 'Name,cm\nAnn,170\n,180\n')
  expect(columns.values).toMatchObject({ column0: 'name', column1: '' })
  expect((await columns.press('preview', { column1: 'name' })).text).toContain('Two columns')
  const page = await columns.press('preview', { column1: 'height' })
  expect(page.text).toMatch(/1 row will be added.*1 row has errors.* 3 \S.*Name/)
  expect((await page.press('columns')).values.column1).toBe('height')
  expect(saved).toEqual([])
  expect((await page.press('confirm')).text).toContain('1 row was added')
  expect(saved).toEqual([{ name: 'Ann', height: 170 }])
})

describe('a second confirmation', () => {
  test('imports nothing, during the first or after it', async () => {
    const { app, saved } = setUp()
    const page = await preview(app, 'name\nAnn')
    await Promise.all([page.press('confirm'), page.press('confirm')])
    expect((await page.press('confirm')).text).toMatch(/1 row was added.*confirmed before/)
    expect(saved).toHaveLength(1)
  })

  test('is known to another process through the store', async () => {
    const items = new Map()
    const store = {
      getItemRaw: (key) => items.get(key),
      setItemRaw: (key, item) => items.set(key, item),
    }
    const onImport = vi.fn()
    const form = defineForm('person', person.fields, { store })
    const page = await preview(importRoutes(form, { onImport }), 'name\nAnn')
    await page.press('confirm')
    expect((await page.press('confirm', {}, importRoutes(form, { onImport }))).text).toContain(
      'confirmed before',
    )
    expect(onImport).toHaveBeenCalledTimes(1)
  })
})

test('rows that fail at any stage can be downloaded, corrected and imported', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { app } = setUp({
    onImport: ({ name }) => {
      if (name === 'Cy') throw new Error('secret detail')
      return name === 'Bo' ? invalid({ name: 'Taken' }) : undefined
    },
  })
  const page = await preview(app, 'name,height\n=1+1,tall\nBo,1\nCy,2\nDi,3')
  expect(readTable((await page.press('failed')).html).rows).toHaveLength(1)
  const result = await page.press('confirm')
  log.mockRestore()
  expect(result.text).toMatch(/3 rows were not imported.* 3 Taken 4 This row could not be saved/)
  expect(result.html).not.toContain('secret detail')
  const { html: csv, headers } = await result.press('failed')
  expect(headers.get('Content-Disposition')).toContain('people failed rows.csv')
  expect(csv).toMatch(/^name,height,Import errors\r\n'=1\+1,tall,.*\r\nBo,1,Taken\r\nCy,2,/)

  const second = setUp()
  await (await preview(second.app, csv.replace('tall', '9'))).press('confirm')
  expect(second.saved.map(({ name }) => name)).toEqual(['=1+1', 'Bo', 'Cy'])
})

describe('it asks', () => {
  const imported = async (page, saved) => (await page.press('confirm')) && saved

  test('for an encoding, showing what each would read', async () => {
    const { app, saved } = setUp()
    const question = await upload(app, Buffer.from('name\nDvo\xf8\xe1k', 'latin1'))
    expect(question.text).toContain('Dvořák (windows-1250)')
    const columns = await question.press('columns', { encoding: 'windows-1250' })
    expect(await imported(await columns.press('preview'), saved)).toEqual([{ name: 'Dvořák' }])
  })

  test('for the header line, and guesses the columns anew', async () => {
    const { app, saved } = setUp()
    const question = await upload(app, 'Who,,Size,\nid,name,height,x\n1,Ann,2,3')
    expect(question.text).toContain('The header could be line 1 or line 2')
    const columns = await question.press('columns', { headerLine: '2' })
    expect(columns.values.column1).toBe('name')
    const bare = await columns.press('preview', { headerLine: 'none' })
    expect(bare.text).toContain('Column 1')
    expect(await imported(await columns.press('preview'), saved)).toEqual([
      { name: 'Ann', height: 2 },
    ])
  })

  test('for the decimal mark and the order of dates, unless the file shows them', async () => {
    const { app, saved } = setUp()
    const csv = 'name;height;born\nAnn;1,750;03/04/1990\n'
    const unsure = await preview(app, csv)
    expect(unsure.status).toBe(422)
    expect(unsure.text).toMatch(/numbers in this file.*dates in this file/)
    await (await unsure.press('preview', { decimalMark: ',', dateOrder: 'DMY' })).press('confirm')
    expect(saved).toEqual([{ name: 'Ann', height: 1.75, born: '1990-04-03' }])
    const sure = await upload(app, `${csv}Bo;1,8;12/31/1990`)
    expect(sure.values).toMatchObject({ decimalMark: ',', dateOrder: 'MDY' })
  })
})

describe('it refuses', () => {
  test.each([
    ['name\nA\nB\nC', 'limit of 2 rows'],
    [`name\n${'A\n'.repeat(200)}"`, 'limit of 2 rows'],
    ['x'.repeat(1001), 'larger than the limit'],
    ['name\n', 'no rows'],
    ['', 'empty'],
    ['PK\x03\x04', 'workbook'],
  ])('file %#, with the reason', async (content, reason) => {
    const page = await upload(setUp({ maxRows: 2, maxSize: 1000 }).app, content)
    expect([page.status, page.text]).toEqual([422, expect.stringContaining(reason)])
  })

  test('no file, another site, too large a body and a damaged page', async () => {
    const { app } = setUp({ maxSize: 1000, limits: { bytes: 2000 } })
    expect((await post(app, {})).text).toContain('Choose a file')
    expect((await post(app, {}, { 'Sec-Fetch-Site': 'cross-site' })).status).toBe(403)
    expect((await upload(app, 'x'.repeat(9000))).status).toBe(413)
    expect((await (await upload(app, 'name\nA')).press('preview', { _content: '%' })).status).toBe(
      400,
    )
  })
})

test("it states its limits in the host's layout, and keeps the query", async () => {
  const { app } = setUp({ page: ({ title, content }, c) => c.html(`<h1>${title}!</h1>${content}`) })
  const html = await (await new Hono().route('/in', app).request('/in?list=2')).text()
  expect(html).toMatch(/^<h1>Import!<\/h1><form method="post" action="[^"]*in\?list=2"/)
  expect(html).toContain('Up to 10,000 rows and 5 MB')
})

/** The modules and packages that loading `entry` loads at once. */
const loadedWith = async (entry) => {
  const options = { bundle: true, write: false, metafile: true, packages: 'external' }
  const { inputs } = (await build({ entryPoints: [entry], ...options })).metafile
  const loaded = new Set([entry])
  for (const path of loaded) {
    for (const next of inputs[path]?.imports ?? []) {
      if (next.kind !== 'dynamic-import') loaded.add(next.path)
    }
  }
  return [...loaded]
}

test("the package's root loads no parser or detector until an import happens", async () => {
  const loaded = await loadedWith('index.ts')
  expect(loaded).toContain('resource/import/routes.tsx')
  expect(loaded.filter((path) => /papaparse|chardet/.test(path))).toEqual([])
})

test('loading them later does not make esbuild wrap Hono or the resolver', async () => {
  const stdin = { contents: "export { formRoutes } from './index.ts'", resolveDir: '.' }
  const { outputFiles } = await build({ stdin, bundle: true, write: false, format: 'esm' })
  const [{ text }] = outputFiles
  expect(text).toContain('// form/resolver/resolve.ts')
  expect(text).not.toMatch(/"(node_modules\/hono|form\/resolver)\/.*"\(\) \{/)
})

describe('over a sqlRecord', () => {
  const open = (locale = 'en') => {
    const database = new DatabaseSync(':memory:')
    database.exec(`
      create table people (id integer primary key, mail text unique, note text, pay real check (pay < 100), version integer not null default 0);
      insert into people (mail, note, pay) values ('a@x.org', '=1+1', -1.5), ('b@x.org', ' 007, "x"
y', 1.234), (null, '007', null)`)
    const db = new Kysely({ dialect: nodeSqliteDialect(database) })
    const record = sqlRecord(db, { table: 'people', key: 'id', version: 'version' })
    const form = defineForm('person', {
      version: field.hidden(),
      mail: field.email({ check: record.unique('mail', { ignoreCase: true }) }),
      note: field.text(),
      pay: field.decimal({ precision: 2 }),
    })
    const app = importRoutes(form, {
      locale,
      key: 'id',
      load: (key, c) => record.at(key).load(c),
      onImport: (data, c, { key }) => record.at(key).save(data, c),
    })
    return { app, rows: () => database.prepare('select * from people').all() }
  }

  test.each(['en', 'de'])('an export in %s changes nothing', async (locale) => {
    const { app, rows } = open(locale)
    const number = (pay) => `${pay ?? ''}`.replace('.', locale === 'de' ? ',' : '.')
    const cells = rows().map(({ id, mail, note, pay }) => [`${id}`, mail ?? '', note, number(pay)])
    const csv =
      BOM + [['id', 'Mail', 'Note', 'Pay'], ...cells].map((row) => csvLine(row, locale)).join('')
    expect((await preview(app, csv)).text).toContain('3 rows change nothing')
  })

  test('two rows with one unique value are caught in the preview', async () => {
    const page = await preview(open().app, 'mail\nc@x.org\nC@x.org')
    expect(page.text).toContain('3 Mail is the same as on line 2')
  })

  test('rows update, insert, or fail by line', async () => {
    const { app, rows } = open()
    const csv = 'id,mail,pay\n1,a@x.org,2\n,c@x.org,3\n,b@x.org,4\n9,d@x.org,5\n,e@x.org,500'
    const result = await (await preview(app, csv)).press('confirm')
    expect([...result.html.matchAll(/scope="row">(\d+)/g)].map(([, line]) => +line)).toEqual([
      4, 5, 6,
    ])
    expect(rows()).toMatchObject([
      { note: '=1+1', pay: 2, version: 1 },
      {},
      {},
      { mail: 'c@x.org' },
    ])
  })
})

test.each([
  ['Ann,"1,200.50"\nBob,-0.25\nTotal,"1,200.25"', ['Ann', 'Bob']],
  ['Ann,"1,5"\nBob,"2,25"\nSumme:,"3,75"', ['Ann', 'Bob']],
  ['Shell,1\nAral,2\nTotal,4', ['Shell', 'Aral', 'Total']],
  ['Shell,1\nTotal,1', ['Shell', 'Total']],
  ['Ann,1\nBob,2\nEve,3', ['Ann', 'Bob', 'Eve']],
])('a last row is left out only if it says that it is a total, and is: %j', async (rows, names) => {
  const imported = []
  const form = defineForm('debt', { name: field.text(), owes: field.money() })
  const app = importRoutes(form, { onImport: ({ name }) => imported.push(name) })
  const page = await preview(app, `name,owes\n${rows}`)
  expect(page.text.includes('Line 4 is not part of the table')).toBe(
    names.length < rows.split('\n').length,
  )
  await page.press('confirm')
  expect(imported).toEqual(names)
})
