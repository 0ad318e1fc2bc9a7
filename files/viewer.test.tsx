import rust from 'highlight.js/lib/languages/rust'
import { Hono } from 'hono'
import { HtmlValidate } from 'html-validate'
import { describe, expect, it, vi } from 'vitest'
import { DEFAULTS } from '../form/definition/settings.ts'
import { addLanguages } from './languages.ts'
import { FileViewer, type FileViewerProps } from './viewer.tsx'

type Props = Omit<FileViewerProps, 'c'>

const show = async (props: Props, query = '') => {
  const app = new Hono().get('/', (c) => c.html(<FileViewer c={c} {...props} />))
  app.onError((error, c) => c.text(error.message, 500))
  return (await app.request(`/${query}`)).text()
}
const numbered = (count: number, line: (n: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index + 1)).join('\n')
const orders = { name: 'a.csv', file: `id,item\n${numbered(5, (n) => `0${n},item ${n}`)}` }
const MARKUP = '<img src=x onerror="go()">'

describe('any file', () => {
  it.each([
    ['a.CSV', 'hf-viewer-table'],
    ['app.log.1', 'hf-viewer-log'],
    ['a.test.tsx', 'hf-viewer-source'],
    ['a.html', 'hf-viewer-frame'],
    ['a.md', 'hf-viewer-document'],
    ['a.constructor', 'hf-viewer-text'],
    ['README', 'hf-viewer-text'],
  ])('%s gets its view, is valid HTML and stays text', async (name, view) => {
    const file = new File([`${MARKUP}\n`.repeat(3)], MARKUP + name)
    const html = await show({ file, pageSize: 1, select: { name: 'row' } })
    expect(html).toContain(view)
    expect(html).not.toContain('<img')
    const report = await new HtmlValidate({ extends: ['html-validate:standard'] }).validateString(
      html,
    )
    expect(report.results.flatMap((result) => result.messages)).toEqual([])
  })

  it('refuses a large File without reading it', async () => {
    const file = new File(['abc'], 'a.txt')
    const read = vi.spyOn(file, 'arrayBuffer')
    expect(await show({ file, maxSize: 2 })).toContain('larger than the limit')
    expect(read).not.toHaveBeenCalled()
  })

  it('says why in place of a binary, empty or broken file', async () => {
    expect(await show({ file: new Uint8Array(9) })).toContain('not a text file')
    expect(await show({ file: 'a,'.repeat(1001), view: 'table' })).toContain('too many columns')
    expect(await show({ file: '' })).toContain('This file is empty')
    expect(await show({ file: 'a,b\n1,"2', view: 'table' })).toContain('opens on line 2')
  })

  it('speaks the app’s language', async () => {
    const settings = { locale: 'de', catalogues: { de: { viewerEmpty: 'Die Datei ist leer' } } }
    const app = new Hono<{ Variables: Record<string, unknown> }>().get('/', (c) => {
      c.set(DEFAULTS, settings)
      return c.html(<FileViewer c={c} file="" />)
    })
    expect(await (await app.request('/')).text()).toContain('Die Datei ist leer')
  })
})

describe('pages', () => {
  it('keeps the rest of the query in its links, but no fragment marker', async () => {
    const html = await show({ ...orders, id: 'o', pageSize: 2 }, '?q=a%26b&o.page=2&_widget=x')
    expect(html.match(/item \d/g)).toEqual(['item 3', 'item 4'])
    expect(html).toContain('<a href="?q=a%26b&amp;o.page=3#o" rel="next">')
  })

  it.each([
    ['99', 3],
    ['Infinity', 3],
    ['-1', 1],
    ['x', 1],
    ['2.5', 2],
  ])('reads page %s as %i', async (asked, page) => {
    expect(await show({ ...orders, pageSize: 2 }, `?file.page=${asked}`)).toContain(
      `Page ${page} of 3`,
    )
  })

  it('reports a page size that cannot work', async () => {
    expect(await show({ ...orders, pageSize: 0 })).toMatch(/^pageSize must be/)
  })
})

describe('tables', () => {
  it('ticks selected rows, and carries the page and the rows of other pages', async () => {
    const select = { name: 'row', key: 'id', selected: ['01', '03'] }
    const html = await show({ ...orders, pageSize: 2, select }, '?file.page=2')
    expect(html).toContain('name="row" value="03" checked=""')
    expect(html).toContain('name="row" value="04" aria-label')
    expect(html.match(/type="hidden" [^/]+/g)).toEqual([
      'type="hidden" name="row" value="01"',
      'type="hidden" name="file.page" value="2"',
    ])
  })

  it('sends again only selected values that a row has', async () => {
    const select = { name: 'row', key: 'id', selected: ['05', '99'] }
    const html = await show({ ...orders, pageSize: 2, select })
    expect(html.match(/type="hidden" [^/]+/g)).toEqual(['type="hidden" name="row" value="05"'])
  })

  it('names a key column that the file lacks', async () => {
    expect(await show({ ...orders, select: { name: 'row', key: 'sku' } })).toContain('column “sku”')
  })

  it('shows the lines that it skipped above the header', async () => {
    const html = await show({ ...orders, file: `Spring orders\n${orders.file}` })
    expect(html).toContain('<p class="hf-viewer-title">Spring orders</p>')
  })
})

describe('source', () => {
  it('numbers lines, and continues a comment from an earlier page', async () => {
    const file = '/*\r\nconst\r\nconst */\r\n\tconst a = 1'
    const html = await show({ file, name: 'a.ts', pageSize: 2, tabSize: 8 }, '?file.page=2')
    expect(html).toContain('data-line="3"><span class="hf-token-comment">const */</span>\n')
    expect(html).toContain('data-line="4">\t<span class="hf-token-keyword">const</span>')
    expect(html).toContain('data-tab-size="8"')
  })

  it('leaves minified code plain, and still escapes it', async () => {
    const html = await show({ file: `let a = '${MARKUP}';`.repeat(100), name: 'a.js' })
    expect(html).toContain('let a = &#39;&lt;img')
  })

  it('learns more languages', async () => {
    const props = { file: 'fn main() {}', name: 'main.rs' }
    expect(await show(props)).not.toContain('hf-token')
    addLanguages({ rust })
    expect(await show(props)).toContain('<span class="hf-token-keyword">fn</span>')
  })
})

describe('logs', () => {
  it('opens on the newest lines, marks levels and drops terminal colours', async () => {
    const file = 'old\nold\nold\n\x1b[31mERROR\x1b[0m disk\nlevel=warn slow\nINFO no ERROR'
    const html = await show({ file, view: 'log', pageSize: 3 })
    expect(html).toContain('data-line="4" data-level="error">ERROR disk')
    expect(html).toContain('data-line="5" data-level="warning">')
    expect(html).toContain('data-line="6">')
  })

  it('shows a stray byte as a replacement character', async () => {
    const file = Buffer.from('K\xc3\xb6ln \xe9', 'latin1')
    expect(await show({ file, view: 'log' })).toContain('Köln \ufffd')
  })
})

describe('HTML', () => {
  it('goes into a frame that may run and load nothing', async () => {
    const html = await show({ file: '<p>"Hi"</p>', view: 'html' })
    expect(html).toContain('sandbox=""')
    expect(html).toMatch(/srcdoc="&lt;meta .*default-src &#39;none.*&lt;p&gt;&quot;Hi/)
  })
})

describe('Markdown', () => {
  const markdown = (file: string, props?: Partial<Props>, query?: string) =>
    show({ file, view: 'markdown', ...props }, query)

  it('never links to a script or to data', async () => {
    const html = await markdown(
      '[a](javascript:x) [b](data:image/png;base64,AA) [c]\n\n[c]: vbscript:x',
    )
    expect(html).not.toContain('<a')
  })

  it('aligns columns without a style attribute, and highlights code', async () => {
    const html = await markdown('|a|\n|-:|\n|1|\n\n```ts\nconst a\n```')
    expect(html).toContain('<td data-align="right">')
    expect(html).toContain('hf-token-keyword')
    expect(html).not.toContain('style=')
  })

  it('fits headings into the page, with ids of their own', async () => {
    const html = await markdown('# Größe *A*\n# Größe *A*\n[up](#größe-a)', { headingLevel: 3 })
    expect(html).toContain('<h3 id="file--größe-a">Größe <em>A</em></h3>')
    expect(html).toContain('<h3 id="file--größe-a-1">')
    expect(html).toContain('href="#file--gr%C3%B6%C3%9Fe-a"')
  })

  it('keeps blocks whole, and headings apart, all through a long file', async () => {
    const section = (n: number) =>
      `# Part\r\n\r\n\`\`\`\r\n${n}\r\n\r\n# code\r\n\`\`\`\r\n[top]\r\n\r`
    const file = `${numbered(2999, section)}\n[top]: #part`
    const html = await markdown(file, { pageSize: 9000 }, '?file.page=3')
    expect(html).toContain('Page 3 of 3')
    expect(html.match(/<code>\d+\n\n# code\n<\/code>/g)).toHaveLength(999)
    expect(html).toContain('<h2 id="file--part-2998">')
    expect(html).toContain('href="?file.page=1#file--part"')
  })

  it('breaks pages between blocks, and links across them', async () => {
    const file = '[end](#end) [site]\n```\n1\n\n2\n```\n# End\n\n[site]: https://example.com'
    const html = await markdown(file, { pageSize: 3 })
    expect(html).toContain('<code>1\n\n2\n</code>')
    expect(html).toContain('href="?file.page=2#file--end"')
    expect(html).toContain('href="https://example.com"')
    expect(await markdown(file, { pageSize: 3 }, '?file.page=2')).toContain('id="file--end"')
  })
})
