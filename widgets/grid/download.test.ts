import { once } from 'node:events'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { contextStorage, tryGetContext } from 'hono/context-storage'
import { expect, onTestFinished, test, vi } from 'vitest'
import { formDefaults } from '../../routes/defaults.ts'
import { Widget, widgetRoutes } from '../live/widget.tsx'
import { arrayRows } from '../row-sources/array-rows.ts'
import { defineGrid } from './grid.tsx'

const PATH = '/?_widget=g&_part=download'

const appOf = (rows, options = {}, locale = 'en') => {
  const columns = { name: { label: 'Name', sortable: true } }
  const grid = defineGrid('g', {
    caption: 'Parts',
    rows,
    columns,
    search: true,
    download: true,
    ...options,
  })
  return new Hono()
    .onError((_, c) => c.text('Failed', 500))
    .use(formDefaults({ locale }))
    .get('/', widgetRoutes(grid), (c) => c.html(Widget({ of: grid, c })))
}

const many = Array.from({ length: 9000 }, (_, id) => ({
  id,
  name: `${id % 2 ? 'odd' : 'even'} ${id}`,
}))

test('writes an instant on the clock of its column’s time zone', async () => {
  const rows = arrayRows([{ id: 1, at: new Date('2026-03-02T00:00Z') }], { key: 'id' })
  const app = appOf(rows, { columns: { at: { label: 'At', timeZone: 'Asia/Tokyo' } } })
  expect(await (await app.request(PATH)).text()).toContain('1,2026-03-02 09:00:00')
})

test('holds the whole view, and reads the source once', async () => {
  const load = vi.fn(() => many)
  const app = appOf(arrayRows(load, { key: 'id', search: 'name' }))
  const response = await app.request(`${PATH}&g.q=odd&g.sort=-name&g.page=3`)
  expect(response.headers.get('Content-Disposition')).toContain('attachment; filename="Parts.csv"')
  const odd = many.filter(({ id }) => id % 2).map(({ id, name }) => `${id},${name}\r\n`)
  expect(Buffer.from(await response.arrayBuffer()).toString()).toBe(
    `\uFEFFid,Name\r\n${odd.reverse().join('')}`,
  )
  expect(load).toHaveBeenCalledTimes(1)
})

test('writes each type as a spreadsheet in the locale reads it', async () => {
  const row = {
    id: 1,
    price: '-1234.50',
    tiny: 1e-7,
    version: '1.10',
    day: new Date(2026, 2, 2),
    time: new Date(2026, 2, 2, 14, 30, 5),
    sold: false,
    none: null,
    formula: '=1+1',
    tags: ['a', 'b'],
    json: { a: 1 },
  }
  const columns = {
    ...Object.fromEntries(Object.keys(row).map((name) => [name, name])),
    price: { label: 'price', numeric: true },
    id: { label: 'id', download: false },
    link: { label: 'link', cell: () => 'Open' },
    twice: { label: 'twice', cell: () => '', download: ({ id }) => id * 2 },
  }
  const response = await appOf(arrayRows([row], { key: 'id' }), { columns }, 'de').request(PATH)
  expect((await response.text()).split('\r\n')).toEqual([
    'price;tiny;version;day;time;sold;none;formula;tags;json;twice',
    `"-1234,50";"0,0000001";1.10;2026-03-02;2026-03-02 14:30:05;No;;'=1+1;"a, b";"{""a"":1}";2`,
    '',
  ])
})

test('has a header even with no rows, and is not served unless offered', async () => {
  const rows = arrayRows([], { key: 'id' })
  expect(await (await appOf(rows).request(PATH)).text()).toBe('id,Name\r\n')
  for (const download of [undefined, () => 'yes']) {
    expect((await appOf(rows, { download }).request(PATH)).status).toBe(404)
  }
})

test('fetches no further ahead than its reader, from a source that knows only offsets', async () => {
  const list = vi.fn(({ offset }) => many.slice(offset, offset + 500))
  const response = await appOf({ key: 'id', list }).request(PATH)
  await new Promise(setImmediate)
  expect(list.mock.calls.length).toBeLessThan(3)
  expect((await response.text()).split('\r\n')).toHaveLength(9002)
})

test('a failure is an error page at the start, and a broken connection later', async () => {
  const failingAt = (at) => ({
    key: 'id',
    list: ({ offset }) =>
      offset < at ? many.slice(offset, offset + 1) : Promise.reject(new Error('Lost')),
  })
  expect((await appOf(failingAt(0)).request(PATH)).status).toBe(500)

  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { fetch: handle } = appOf(failingAt(1))
  const server = serve({
    fetch: handle,
    port: 0,
    hostname: '127.0.0.1',
    overrideGlobalObjects: false,
  })
  onTestFinished(() => {
    logged.mockRestore()
    server.close()
  })
  await once(server, 'listening')
  const response = await fetch(`http://127.0.0.1:${server.address().port}${PATH}`)
  await expect(response.text()).rejects.toThrow()
})

test('later batches still see the path’s parameters and the stored context', async () => {
  const list = ({ offset }, c) =>
    offset < 4 ? [{ id: offset, name: `${c.req.param('shop')} ${tryGetContext() === c}` }] : []
  const rows = { key: 'id', list }
  const grid = defineGrid('g', { caption: 'P', rows, columns: { name: 'Name' }, download: true })
  const app = new Hono()
    .use(contextStorage())
    .get('/:shop', widgetRoutes(grid), (c) => c.html(Widget({ of: grid, c })))
  const response = await app.request('/north?_widget=g&_part=download')
  await new Promise(setImmediate)
  expect((await response.text()).match(/(?<=\d,).*/g)).toEqual(Array(4).fill('north true'))
})

test('a column may be for the download only', async () => {
  const rows = arrayRows([{ id: 1, name: 'Bolt', bin: 'C4' }], { key: 'id' })
  const app = appOf(rows, { columns: { bin: { label: 'Bin', download: 'only' }, name: 'Name' } })
  expect(await (await app.request(PATH)).text()).toBe('id,Bin,Name\r\n1,C4,Bolt\r\n')
  const html = await (await app.request('/?_widget=g')).text()
  expect(html).toContain('<th scope="row">Bolt</th>')
  expect(html).not.toMatch(/Bin|C4/)
})

test('writes an interval of pg’s as ISO text', async () => {
  const rows = [{ id: 1, name: { days: 1, toISO: () => 'P1D' } }]
  const response = await appOf(arrayRows(rows, { key: 'id' })).request(PATH)
  expect(await response.text()).toContain('1,P1D')
})
