// The largest files that the default limits allow, in their costliest shapes, on a 128 MB heap.
// One character beyond Latin-1 doubles the memory of a whole text, so most of them have a 字.
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import type { Server } from '../../e2e/support/start-server.ts'
import { startSmallServer } from './small-server.ts'

const MB = 1_000_000

let server: Server
const start = async () => {
  server = await startSmallServer('test/faults/files-server.tsx')
}
beforeAll(start)
afterAll(() => server.stop())
// One death must not fail the tests that follow.
afterEach(() => fetch(server.url).then(() => {}, start))

const post = async (path: string, body: BodyInit) =>
  (await fetch(server.url + path, { method: 'POST', body })).text()

/** `unit`, as often as it fits into `size` bytes between `head` and `tail`. */
const filled = (size, head, unit, tail = '', encoding: BufferEncoding = 'utf8') => {
  const [first, each, last] = [head, unit, tail].map((text) => Buffer.from(text, encoding))
  const room = size - first.length - last.length
  return Buffer.concat([first, Buffer.alloc(room - (room % each.length), each), last])
}

const list = (count: number, item: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => item(i))

const csv = (rows: number, columns: number, cell: (i: number) => string) =>
  [
    list(columns, (column) => `c${column}`),
    ...list(rows, (row) => list(columns, (column) => cell(row * columns + column)).join()),
  ].join('\r\n')

describe('the last page in the viewer', () => {
  const ROW = '字 Lamp,"Oak, oiled",A desk lamp with a shade of linen,12.50\r\n'
  const SECTION = '## Heading\r\n\r\nSome *text* and a [link](#heading).\r\n\r\n- 字\r\n\r\n'
  const SPARSE_TABLE = `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'a\n'.repeat(200)}\n`
  const TOO_WIDE = 'too many columns, or too long a cell'

  // biome-ignore format: a table is easier to read
  test.each<[string, string, Parameters<typeof filled>, string]>([
    ['usual rows', 'csv', [20 * MB, 'a,b,c,d\n', ROW, '1,2,3,last'], '<td>last</td>'],
    ['tiny rows in a fence', 'csv', [8 * MB, '```\na,字\n', '1,2\n', '3,last\n```'], '<td>last</td>'],
    ['one line of commas', 'csv', [20 * MB, 'a,字\n', ','], TOO_WIDE],
    ['one cell of quotes', 'csv', [20 * MB, 'a,字\n1,"', '""', '"'], TOO_WIDE],
    ['long cells to escape', 'csv', [20 * MB, 'a,字\n', `1,${"'".repeat(990_000)}\n`], 'Page 20 of 20'],
    ['millions of lines', 'txt', [20 * MB, '字', '\r\n', 'last'], 'last</span>'],
    ['UTF-16', 'js', [20 * MB, '\ufeff字', '"<a>",\r\n', 'last', 'utf16le'], 'last\n</span>'],
    ['one word of Windows-1252', 'txt', [20 * MB, '', '\xe9a\x9a', 'last', 'latin1'], 'éašlast'],
    ['a stray byte at the end', 'txt', [20 * MB, '\xc3\xb6', '\n', '\xe9', 'latin1'], 'Line 19,999,998'],
    ['stray bytes throughout', 'log', [20 * MB, '', '\x81a', 'last', 'latin1'], '\ufffdalast'],
    ['quotes', 'html', [3 * MB, '字', '"', 'last'], '&quot;last">'],
    ['too much', 'html', [19 * MB, '', '<p>a</p>'], 'limit of 3 MB'],
    ['usual sections', 'md', [5 * MB, '', SECTION, '*last*'], '<em>last</em>'],
    ['one list', 'md', [20 * MB, '字\n\n', '- a\n', '*last*'], '*last*</span>'],
    ['millions of headings', 'md', [20 * MB, '字\n', '#\n', '*last*'], '*last*</span>'],
    ['tables of empty cells', 'md', [100_000, '', SPARSE_TABLE, '*last*'], '*last*</span>'],
    ['one paragraph of emphasis', 'md', [500_000, '字', '*a', ' *last*'], '*last*</span>'],
    ['links to one long address', 'md', [190_000, `[a]: /${'x'.repeat(99_000)}\n\n`, '[a] '], '[a] </span>'],
  ])('%s, as .%s', async (_, extension, file, shown) => {
    const page = await post(`/view/a.${extension}?file.page=99999999`, filled(...file))
    expect(page.includes(shown), page.slice(-500)).toBe(true)
  })
})

describe('readTable', () => {
  test.each<[string, () => BodyInit, string]>([
    ['the most cells', () => csv(100_000, 10, (i) => `字${i % 99_999}`), '100000 rows'],
    ['a million empty rows', () => `a,b\n1,2\n3,4\n${',\n'.repeat(1_048_573)}`, '2 rows'],
    ['too many rows', () => filled(10 * MB, 'a,b\n', '1,2\n'), 'limit of 100,000 rows'],
    ['too many cells', () => csv(30_000, 100, () => 'ab'), 'limit of 10,000 rows'],
    ['too many bytes', () => filled(19 * MB, 'a,b\n', '1,2\n'), 'limit of 10 MB'],
  ])('%s', async (_, file, result) => expect(await post('/table', file())).toContain(result))
})

test('validateRows judges 400,000 cells, of which most are wrong', async () => {
  const file = csv(40_000, 10, (i) => (i < 300_000 ? `字${i}` : `${i}`))
  expect(await post('/rows', file)).toBe('10000 valid, 30000 invalid')
})

describe('the import of a form with 30 fields', () => {
  const upload = (file: string) => {
    const body = new FormData()
    body.set('file', new File([file], 'a.csv'))
    return post('/import', body)
  }
  const confirm = (page: string) => {
    const body = new FormData()
    for (const [, name, value] of page.matchAll(/"hidden" name="(\w+)" value="([^"]*)"/g)) {
      body.set(name, value)
    }
    for (let column = 0; column < 30; column++) body.set(`column${column}`, `c${column}`)
    body.set('_step', 'confirm')
    return post('/import', body)
  }

  test('takes 5 MB in 5,000 rows', async () => {
    const columns = await upload(csv(5000, 30, (i) => `${i}`.padStart(32)))
    expect((await confirm(columns)).includes('5,000 rows were added')).toBe(true)
  })

  test('refuses 10,000 rows', async () => {
    expect((await upload(csv(10_000, 30, String))).includes('limit of 5,000 rows')).toBe(true)
  })
})

describe('the sanitiser', () => {
  const REFUSED = 'too deeply nested, too long or has too many tags'
  const attributes = list(500, (i) => `a${i}`).join(' ')

  test.each<[string, Parameters<typeof filled>, string]>([
    ['the longest text, inside a table', [MB, '<table>字', 'a ', 'last'], 'a last'],
    ['a longer text', [10 * MB, '', 'a '], REFUSED],
    ['text that escaping makes too long', [MB, '字', '&'], REFUSED],
    ['a copied long attribute', [MB, "<p><a title='字", '"', `'>${'<p>x'.repeat(9)}`], REFUSED],
    ['many copied attributes', [MB, `<p><a ${attributes}>${'<p>x'.repeat(5000)}`, 'x'], REFUSED],
  ])('%s', async (_, html, result) => {
    expect((await post('/sanitize', filled(...html))).slice(-100)).toContain(result)
  })

  test('rows of short texts that each reopen 18,000 tags', async () => {
    const open = '<b><i><u><s><em><strong><small><code>'.repeat(3)
    const html = `<p>${open}${'<p>x'.repeat(720)}`
    const body = new URLSearchParams(list(100, String).map((row) => [`parts.${row}`, html]))
    expect((await post('/html', body)).includes('Shorten or simplify it')).toBe(true)
  })
})
