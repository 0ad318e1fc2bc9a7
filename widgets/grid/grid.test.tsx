import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { formDefaults } from '../../routes/defaults.ts'
import { type LiveWidget, Widget, widgetRoutes } from '../live/widget.tsx'
import { arrayRows } from '../row-sources/array-rows.ts'
import { defineGrid } from './grid.tsx'
import { pageNumbers } from './paging.tsx'
import { readSelection } from './selection.ts'

const PARTS = Array.from({ length: 1200 }, (_, index) => ({
  id: index + 1,
  name: index === 0 ? '<b>Écrou</b>' : `Part ${index + 1}`,
  shelf: index % 3,
  bin: `${index % 3}${index % 2 ? 'b' : 'a'}`,
  cost: 9999 - index,
}))

const rows = arrayRows(PARTS, { key: 'id', search: 'name', by: { shelf: 'shelf', bin: 'bin' } })

const grid = (options: object = {}) =>
  defineGrid('g', {
    caption: 'Parts',
    rows,
    columns: { id: { label: 'No.', sortable: true }, name: 'Name', cost: 'Cost' },
    search: true,
    filters: {
      shelf: { label: 'Shelf', options: [0, 1, 2] },
      bin: {
        label: 'Bin',
        dependsOn: ['shelf'],
        options: ({ shelf }) => [`${shelf}a`, `${shelf}b`],
      },
    },
    pageSize: 3,
    pageSizes: [5],
    select: { buttons: { order: 'Order' } },
    ...options,
  })

const request = (widget: LiveWidget, query: string) =>
  new Hono()
    .get('/', widgetRoutes(widget), (c) => c.html(<Widget of={widget} c={c} />))
    .request(`/?${query}`)
const html = async (query: string, widget = grid()) => (await request(widget, query)).text()
const ids = async (query: string, widget = grid()) =>
  [...(await html(query, widget)).matchAll(/<th scope="row">(\d+)/g)].map(([, id]) => Number(id))

describe('state from the URL', () => {
  test('sorts only by sortable columns', async () => {
    expect(await ids('g.sort=-id')).toEqual([1200, 1199, 1198])
    for (const sort of ['cost', 'shelf', 'constructor', '--id', 'id;drop']) {
      expect(await ids(`g.sort=${sort}`)).toEqual([1, 2, 3])
    }
    expect(await ids('g.sort=nonsense', grid({ orderBy: 'cost' }))).toEqual([1200, 1199, 1198])
  })

  test('starts in the order given, which stays out of the address', async () => {
    const newest = grid({ orderBy: 'id desc' })
    expect(await ids('', newest)).toEqual([1200, 1199, 1198])
    const response = await request(newest, 'g.sort=-id&g.shelf=2&_widget=g&_part=filter')
    expect(response.headers.get('HX-Push-Url')).toBe('/?g.shelf=2')
  })

  test('draws a filter’s options under their groups', async () => {
    const shelf = { label: 'Shelf', options: [{ value: 1, label: 'Top', group: 'Front' }] }
    const filters = { shelf, bin: { label: 'Bin', options: [] } }
    expect(await html('g.shelf=1', grid({ filters }))).toContain(
      '<optgroup label="Front"><option value="1" selected>Top</option></optgroup>',
    )
  })

  test('takes only the page sizes on offer', async () => {
    expect(await ids('g.size=5')).toHaveLength(5)
    for (const size of ['4', '100000', '-1', '0'])
      expect(await ids(`g.size=${size}`)).toHaveLength(3)
  })

  test('brings a page number back into range', async () => {
    expect(await ids('g.page=2')).toEqual([4, 5, 6])
    expect(await ids(`g.page=${'9'.repeat(400)}`)).toEqual([1198, 1199, 1200])
    for (const page of ['0', '-2', '1.5', 'x'])
      expect(await ids(`g.page=${page}`)).toEqual([1, 2, 3])
  })

  test('gives filters their own types, and drops a value that is not offered', async () => {
    expect(await ids('g.shelf=0&g.bin=0b')).toEqual([4, 10, 16])
    expect(await ids('g.shelf=1&g.bin=0b')).toEqual([2, 5, 8])
    expect(await ids('g.shelf=1abc&g.bin=1a')).toEqual([1, 2, 3])
  })

  test('searches, and keeps text as text', async () => {
    expect(await ids('g.q=ECROU')).toEqual([1])
    const page = await html(`g.q=${encodeURIComponent('<b>')}`)
    expect(page).toContain('&lt;b&gt;Écrou')
    expect(page).not.toContain('<b>')
    expect(await html('g.q=nothing')).toContain('No rows to show')
  })

  test('keeps blanks and refused values out of the address', async () => {
    const response = await request(
      grid(),
      'x=1&g.q=&g.shelf=2&g.bin=0a&g.size=3&_widget=g&_part=filter',
    )
    expect(response.headers.get('HX-Push-Url')).toBe('/?x=1&g.shelf=2')
  })
})

test.each(['America/Los_Angeles', 'Asia/Tokyo'])(
  'a date has no time of day in %s',
  async (zone) => {
    vi.stubEnv('TZ', zone)
    onTestFinished(() => void vi.unstubAllEnvs())
    const dates = [new Date(2024, 0, 12), new Date('2024-01-12'), new Date(2024, 0, 12, 10, 30)]
    const rows = arrayRows(
      dates.map((added, id) => ({ id, added })),
      { key: 'id' },
    )
    const page = await html(
      '',
      defineGrid('g', { caption: 'Dates', rows, columns: { added: 'Added' } }),
    )
    expect([...page.matchAll(/<th scope="row">(.*?)</g)].map(([, text]) => text)).toEqual([
      '1/12/2024',
      '1/12/2024',
      expect.stringMatching(/^1\/12\/2024, 10:30/),
    ])
  },
)

describe('paging', () => {
  test('numbers the ends and the neighbours', () => {
    expect(pageNumbers(1, 2)).toEqual([1, 2])
    expect(pageNumbers(5, 9)).toEqual([1, 0, 4, 5, 6, 0, 9])
    expect(pageNumbers(3, 0)).toEqual([])
  })

  test('needs no total', async () => {
    const uncounted = grid({ rows: { ...rows, count: undefined } })
    expect(await html('g.page=2', uncounted)).toMatch(/Rows 4 to 6<.*rel="prev".*rel="next"/)
    expect(await html('g.page=400', uncounted)).not.toContain('rel="next"')
  })

  test('load more shows every page so far, and its fragment only the last', async () => {
    const more = grid({ paging: 'more' })
    expect(await ids('g.page=2', more)).toEqual([1, 2, 3, 4, 5, 6])
    expect(await ids('g.page=2&_widget=g&_part=more', more)).toEqual([4, 5, 6])
    expect(await html('g.page=2&_widget=g&_part=more', more)).toContain('Rows 1 to 6 of 1,200')
  })

  test('load more never asks for more than 500 rows, yet reaches the end', async () => {
    const list = vi.fn(rows.list)
    const more = grid({ paging: 'more', pageSize: 100, rows: { ...rows, list } })
    expect(await html('g.page=5', more)).not.toContain('Load more')
    expect(await html('g.page=12', more)).toContain('Rows 1,001 to 1,200 of 1,200')
    expect(list.mock.calls.map(([{ limit }]) => limit)).toEqual([501, 201])
  })
})

describe('selection', () => {
  const parts = grid()
  const app = new Hono().post('/', async (c) => c.json((await readSelection(parts, c)) ?? null))
  const post = (body: string, headers = {}) =>
    app.request('/?g.shelf=0', { method: 'POST', body: new URLSearchParams(body), headers })

  test('gives each ticked row once, and none that the source withholds', async () => {
    const keys = ['1', '1', '2', '4abc', '7'].map((key) => `g.selected=${key}`).join('&')
    const response = await post(`g.action=order&${keys}`)
    expect(await response.json()).toEqual({ button: 'order', rows: [PARTS[0], PARTS[6]] })
  })

  test('keeps its default for a limit that is undefined', async () => {
    const limited = new Hono().use(formDefaults({ limits: { bytes: undefined } })).route('/', app)
    const body = new URLSearchParams({ a: 'x'.repeat(2 ** 20) })
    expect((await limited.request('/', { method: 'POST', body })).status).toBe(413)
  })

  test('names each checkbox as the author says', async () => {
    const select = { buttons: {}, label: async (row, c) => `${row.bin} at ${c.req.path}` }
    expect(await html('', grid({ select }))).toContain('aria-label="Select 0a at /"')
  })

  test('knows only its own buttons', async () => {
    expect(await (await post('g.action=constructor&g.selected=1')).json()).toBeNull()
  })

  test('refuses a post from another site', async () => {
    const headers = { Origin: 'https://other.example', 'Sec-Fetch-Site': 'cross-site' }
    expect((await post('g.action=order&g.selected=1', headers)).status).toBe(403)
  })
})

describe('ticks', () => {
  const ticked = (page: string) =>
    [
      ...page.matchAll(
        /name="g\.selected(?:\.elsewhere" value="(\d+)"|" value="(\d+)"[^>]* checked)/g,
      ),
    ].map(([, elsewhere, here]) => here ?? `(${elsewhere})`)

  test('are kept off the page too, but not outside the filters', async () => {
    const page = await html(
      'g.shelf=0&g.selected=4&g.selected=100&g.selected.elsewhere=2&g.selected=x',
    )
    expect(ticked(page)).toEqual(['4', '(100)'])
    expect(page).toContain('Selected: 2')
  })

  test('stay out of the address that htmx shows', async () => {
    const response = await request(grid(), 'g.page=2&g.selected=1&_widget=g&_part=view')
    expect(response.headers.get('HX-Push-Url')).toBe('/?g.page=2')
  })

  test('move to their checkbox when Load more reaches it', async () => {
    const query = 'g.page=2&g.selected=1&g.selected.elsewhere=5&g.selected.elsewhere=9'
    const page = await html(`${query}&_widget=g&_part=more`, grid({ paging: 'more' }))
    expect(ticked(page)).toEqual(['5', '(9)'])
  })

  test('travel by post where the form has a token, and only to the grid’s own path', async () => {
    const parts = grid()
    const app = new Hono()
      .use(formDefaults({ hiddenInputs: { csrf: 'token' } }))
      .get('/', (c) => c.html(<Widget of={parts} c={c} />))
      .post('/', async (c) => c.json((await readSelection(parts, c))?.rows.length))
    const page = await (await app.request('/')).text()
    expect(page).toContain('name="csrf" value="token"')
    expect(page).not.toContain('formmethod')
    const post = (body: string) =>
      app.request('/', { method: 'POST', body: new URLSearchParams(body) })
    const moved = await post('csrf=token&_widget=g&g.selected=2&_go=%3Fg.page%3D2%23top')
    expect(moved.headers.get('Location')).toBe('/?g.page=2&g.selected=2#top')
    expect((await post('_widget=g&_go=//other.example')).headers.get('Location')).toMatch(/^\/\?/)
    const many = PARTS.map(({ id }) => `g.selected.elsewhere=${id}`).join('&')
    expect(await (await post(`g.action=order&${many}`)).json()).toBe(1200)
  })
})

test.each([true, false])('load more repeats no row after an insert (after: %s)', async (after) => {
  const source = arrayRows([{ id: 0 }, ...PARTS], { key: 'id' })
  const list = (query, c) => source.list(after ? query : { ...query, after: undefined }, c)
  const more = grid({ paging: 'more', rows: { ...source, list } })
  expect(await html('', grid({ paging: 'more' }))).toContain('g.page.after=3')
  expect(await ids('g.page=2&g.page.after=3&_widget=g&_part=more', more)).toEqual(
    after ? [4, 5, 6] : [4, 5],
  )
})

test('a mistake in the definition throws', () => {
  expect(() => grid({ pageSizes: [501] })).toThrow('from 1 to 500, not 501')
  const filter = { label: 'Any', options: [] }
  expect(() => grid({ filters: { page: filter } })).toThrow('cannot be called "page"')
  expect(() => grid({ filters: { a: { ...filter, dependsOn: ['b'] } } })).toThrow(
    'listed before "a"',
  )
})
