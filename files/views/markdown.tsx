import { raw } from 'hono/html'
import MarkdownIt, { type Token } from 'markdown-it'
import { safeUrl } from '../../markup/url.ts'
import { highlight } from '../highlight.ts'
import type { Paged, Viewing } from './view.ts'

export interface MarkdownOptions {
  pageSize?: number
  /** The level that a `#` heading gets, to fit the page's outline. 2 by default. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
}

const parser = () => {
  const instance = new MarkdownIt({
    html: false,
    highlight: (code, language) => highlight(code, language) ?? '',
  })
  instance.validateLink = (url) => safeUrl(url) !== undefined
  return instance
}
const markdown = parser()
/** Finds the blocks of a whole file, and leaves the costlier inline work to the page shown. */
const outliner = parser()
outliner.core.ruler.enableOnly(['normalize', 'block'])

/** The anchors that GitHub gives headings, which documents link to. */
const slugOf = (heading: string) =>
  heading
    .replace(/\]\([^()]*\)/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

/** Pages that break between top-level blocks, and the page of each heading. */
const outline = (tokens: Token[], pageSize: number, id: string) => {
  const pages: Token[][] = [[]]
  const anchors = new Map<string, number>()
  const repeats = new Map<string, number>()
  let firstLine = 0
  for (const [index, token] of tokens.entries()) {
    if (token.level === 0 && token.map && index > 0 && token.map[0] - firstLine >= pageSize) {
      firstLine = token.map[0]
      pages.push([])
    }
    pages.at(-1)?.push(token)
    if (token.type !== 'heading_open') continue
    const base = slugOf(tokens[index + 1]?.content ?? '')
    let slug = base
    while (anchors.has(slug)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1)
      slug = `${base}-${repeats.get(base)}`
    }
    anchors.set(slug, pages.length)
    // Prefixed, so that a document cannot take an id from the page around it.
    token.attrSet('id', `${id}--${slug}`)
  }
  return { pages, anchors }
}

const fitToPage = (token: Token, headingLevel: number): void => {
  if (token.type.startsWith('heading_')) {
    token.tag = `h${Math.min(6, Number(token.tag[1]) + headingLevel - 1)}`
  }
  // A strict CSP refuses the style attribute that aligns a column.
  const align = /text-align:(\w+)/.exec(String(token.attrGet('style')))?.[1]
  if (align) token.attrs = [['data-align', align]]
  // It may scroll sideways, which a keyboard can only do with the focus on it.
  if (token.type === 'table_open') token.attrSet('tabindex', '0')
}

export const markdownView = (text: string, options: MarkdownOptions, viewing: Viewing): Paged => {
  const { pageSize = 500, headingLevel = 2 } = options
  // Collects link definitions, which serve every page.
  const env = {}
  const { pages, anchors } = outline(outliner.parse(text, env), pageSize, viewing.id)

  const draw = (page: number) => {
    const tokens = pages[page - 1] ?? []
    for (const token of tokens) {
      fitToPage(token, headingLevel)
      if (token.type !== 'inline') continue
      token.children = markdown.parseInline(token.content, env)[0]?.children ?? []
      for (const link of token.children) {
        const href = String(link.attrGet('href'))
        const slug = markdown.normalizeLinkText(href.slice(1))
        const target = href.startsWith('#') && anchors.get(slug)
        if (!target) continue
        const anchor = `${viewing.id}--${href.slice(1)}`
        link.attrSet('href', target === page ? `#${anchor}` : viewing.href(target, anchor))
      }
    }
    const markup = markdown.renderer.render(tokens, markdown.options, env)
    return <div class="hf-viewer-document">{raw(markup)}</div>
  }
  return { pages: pages.length, draw }
}
