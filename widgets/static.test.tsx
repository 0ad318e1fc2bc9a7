import { Hono } from 'hono'
import { describe, expect, it } from 'vitest'
import { DEFAULTS } from '../form/definition/settings.ts'
import { Image } from './content/image.tsx'
import { List } from './content/list.tsx'
import { Prose } from './content/prose.tsx'
import { Button } from './navigation/button.tsx'
import { Link } from './navigation/link.tsx'
import { NavMenu } from './navigation/nav-menu.tsx'
import { ScrollPins } from './navigation/scroll-pins.tsx'
import { TagCloud } from './navigation/tag-cloud.tsx'

describe('URLs from data', () => {
  const everyUse = (url: string) => [
    <Link href={url}>text</Link>,
    <Button href={url}>text</Button>,
    <Button post={url}>text</Button>,
    <List items={[{ label: 'text', href: url }]} />,
    <NavMenu label="Main" items={[{ label: 'text', href: url }]} />,
    <TagCloud tags={[{ label: 'text', count: 1, href: url }]} />,
  ]

  it.each(['javascript:alert(1)', ' JaVa\tScript:alert(1)', 'data:text/html,x', 'vbscript:x'])(
    'keeps the text of %j and drops the URL',
    (url) => {
      for (const html of everyUse(url).map(String)) {
        expect(html).toContain('>text<')
        expect(html).not.toMatch(/ (href|action)=/)
      }
    },
  )

  it.each(['/a?b=1', '#part', 'https://example.com/', 'mailto:sales@example.com'])(
    'follows %j',
    (url) => {
      for (const html of everyUse(url).map(String)) expect(html).toContain(`="${url}"`)
    },
  )
})

describe('Button', () => {
  it('posts its values in a form of its own', () => {
    expect(String(<Button post="/cancel" values={{ id: 0, why: '"x"' }} />)).toMatch(
      /^<form method="post".*name="id" value="0".*value="&quot;x&quot;".*type="submit"/,
    )
  })

  it('leads nowhere when disabled', () => {
    expect(String(<Button href="/a" disabled />)).toMatch(/^<button type="button".* disabled/)
  })
})

describe('Image', () => {
  it('is described by its tooltip, whose id no other shares', () => {
    const draw = () => String(<Image src="/a.png" alt="Map" tooltip="<new>" />)
    const [html, other] = [draw(), draw()]
    const id = /aria-describedby="(.+?)"/.exec(html)?.[1]
    expect(html).toContain(`<span id="${id}" popover="auto" role="tooltip">&lt;new&gt;`)
    expect(other).not.toContain(id)
  })
})

describe('Prose', () => {
  it('parts plain text at blank lines, and escapes it', () => {
    expect(String(<Prose>{'a\nb\r\n\r\n<c>\n\n'}</Prose>)).toContain(
      '<p>a\nb</p><p>&lt;c&gt;</p></div>',
    )
  })
})

describe('List', () => {
  it('nests, keeps zero, and draws no empty list', () => {
    const html = String(<List ordered start={3} items={[0, { label: 'a', children: ['b'] }]} />)
    expect(html.replaceAll(' class="hf-list"', '')).toBe(
      '<ol start="3"><li>0</li><li><span>a</span><ol><li>b</li></ol></li></ol>',
    )
    expect(String(<List items={[]} />)).toBe('')
  })
})

describe('NavMenu', () => {
  it('marks the current page and opens only the groups around it', () => {
    const group = (href: string) => ({ label: href, children: [{ label: href, href }] })
    const items = [group('/a'), { label: 'Outer', children: [group('/b')] }]
    const html = String(<NavMenu label="Main" items={items} current="/b" />)
    expect(html.match(/<details.*?>/g)).toEqual([
      '<details>',
      '<details open="">',
      '<details open="">',
    ])
    expect(html.match(/aria-current="page" href=".*?"/g)).toEqual(['aria-current="page" href="/b"'])
  })
})

describe('TagCloud', () => {
  const sizes = (...counts: number[]) => {
    const html = String(<TagCloud tags={counts.map((count) => ({ label: 'a', count }))} />)
    return [...html.matchAll(/data-size="(.*?)"/g)].map((match) => Number(match[1]))
  }

  it('sizes on a logarithmic scale', () => expect(sizes(1, 100, 10_000)).toEqual([1, 3, 5]))
  it('gives equal counts one size', () => expect(sizes(7, 7)).toEqual([2, 2]))
  it('takes nonsense as zero', () => expect(sizes(-4, Number.NaN, 9)).toEqual([1, 1, 5]))
})

describe('ScrollPins', () => {
  it('speaks the app’s language', async () => {
    const app = new Hono<{ Variables: Record<string, unknown> }>().get('/', (c) => {
      c.set(DEFAULTS, { locale: 'de', catalogues: { de: { toTop: 'Nach oben' } } })
      return c.html(<ScrollPins c={c} />)
    })
    expect(await (await app.request('/')).text()).toContain('href="#top" title="Nach oben"')
  })
})
