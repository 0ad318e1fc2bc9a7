import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { richText } from './allow.ts'
import { type Node, parse } from './parse.ts'
import { sanitizeHtml } from './sanitize.ts'

describe('sanitizeHtml', () => {
  it.each([
    '<h2>Größe</h2><p>Salt &amp; <em>pepper</em><br>1 &lt; 2</p>',
    '<a href="https://example.com/?a=1&amp;b=2" title="More">link</a> <a href="/about#team">us</a>',
    '<table><tbody><tr><td colspan="2">1</td></tr></tbody></table>',
    '<pre>\n\n  indented</pre>',
  ])('keeps %j', (html) => expect(sanitizeHtml(html)).toBe(html))

  it.each([
    ['a<script>run()</script><style>p{}</style><!-- note -->b', 'ab'],
    ['<p onclick="run()" style="color:red" id="x" hx-get="/x">a</p>', '<p>a</p>'],
    ['<img src=x onerror=run()><svg><text>a</text></svg>', ''],
    ['<a href=" JaVa&#9;script:run()">a</a>', '<a>a</a>'],
    ['<a href="data:text/html,x">a</a>', '<a>a</a>'],
    ['<a href="Https://example.com/A">a</a>', '<a href="https://example.com/A">a</a>'],
    ['</div></form><b>never closed', '<b>never closed</b>'],
    ['<td>stray cell</td>', 'stray cell'],
    ['x < 5 and y', 'x &lt; 5 and y'],
    ['<div>one</div><div>two</div><p>three</p>', 'one\ntwo<p>three</p>'],
  ])('cleans %j', (html, clean) => expect(sanitizeHtml(html)).toBe(clean))

  it('takes a list of tags, or tags with attributes', () => {
    const html = '<p class="lead" data-note-id="1"><i>a</i><img src="/a.png" alt="" width="1"></p>'
    expect(sanitizeHtml(html, ['P'])).toBe('<p>a</p>')
    expect(sanitizeHtml(html, { p: ['class', 'data-note-id'], img: ['src', 'alt'] })).toBe(
      '<p class="lead" data-note-id="1">a<img src="/a.png" alt=""></p>',
    )
  })

  it.each(['onclick', 'style', 'hx-get', 'data-hx-post', 'formaction', '*'])(
    'will not allow the attribute %s',
    (name) =>
      expect(() => sanitizeHtml('', { p: [name] })).toThrow(`"${name}" cannot be made safe`),
  )

  it.each(['SCRIPT', 'iframe', 'form'])('will not allow the tag %s', (name) => {
    expect(() => sanitizeHtml('', [name])).toThrow(`"${name}" cannot be made safe`)
  })

  it.each(
    Object.entries({
      'deep nesting': '<div>'.repeat(100_000),
      'a flood of tags': '<br>'.repeat(20_001),
      'a long link that every paragraph reopens': `<p><a href="/${'x'.repeat(9999)}">${'<p>x'.repeat(999)}`,
    }),
  )('refuses %s', (_, html) => expect(() => sanitizeHtml(html)).toThrow(/too deeply nested/))

  it('gives markup in which a parser finds only what is allowed', () => {
    const pieces = [
      ...'p a b table td li pre svg math style script noscript textarea select template img'
        .split(' ')
        .flatMap((tag) => [`<${tag}>`, `</${tag}>`, `<${tag} `]),
      ...['href="javascript:x"', 'href=/a ', 'title="', 'onerror=x ', 'type=element value=x '],
      ...['>', '"', '<', '<!--', '-->', '&lt;', 'text', '\n'],
    ]
    const check = (node: Node): void => {
      if (node.type === 'element') {
        const allowed = richText[node.tagName]
        expect(allowed).toEqual(expect.arrayContaining(Object.keys(node.properties)))
        expect(String(node.properties.href)).not.toMatch(/^javascript:/)
      }
      expect(node.type).not.toBe('comment')
      if ('children' in node) node.children.forEach(check)
    }
    const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 25, size: 'max' })
    fc.assert(
      fc.property(soup, (html) => check(parse(sanitizeHtml(html)) as Node)),
      { seed: 1, numRuns: 1000 },
    )
  })
})
