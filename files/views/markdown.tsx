import { raw } from 'hono/html'
import type { Token } from 'markdown-it'
import { highlight, MAX_HIGHLIGHTED } from '../highlight.ts'
import { textOf } from '../lines.ts'
import { type MarkdownPage, outlineOf } from '../markdown/outline.ts'
import { blocksOf, markdown, parsing, spend, TooComplex } from '../markdown/parser.ts'
import { PlainText, textView } from './lines.tsx'
import type { Paged, Viewing } from './view.ts'

export interface MarkdownOptions {
  pageSize?: number
  /** The level that a `#` heading gets, to fit the page's outline. 2 by default. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6
}

/** An address is written once in a definition, and copied to each link that uses it. */
const ATTRIBUTE_CHARACTERS_PER_TOKEN = 10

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

/** Colours the first blocks of code on a page, as far as one text of source code may be long. */
const pageHighlighter = () => {
  let characters = 0
  return (code: string, language: string) => {
    characters += code.length
    return (characters <= MAX_HIGHLIGHTED && highlight(code, language)) || ''
  }
}

const unlessTooComplex = <T,>(attempt: () => T): T | undefined => {
  try {
    return attempt()
  } catch (error) {
    if (error instanceof TooComplex) return undefined
    throw error
  }
}

/** A file, or one page of it, that is too complex to render is shown as text. */
export const markdownView = (text: string, options: MarkdownOptions, viewing: Viewing): Paged => {
  const { pageSize = 500, headingLevel = 2 } = options
  const outline = unlessTooComplex(() => outlineOf(text, pageSize))
  if (!outline) return textView(text, options)
  const { pages, anchors, references } = outline

  const linkToHeading = (link: Token, page: number) => {
    const href = String(link.attrGet('href'))
    const target = href.startsWith('#') && anchors.get(markdown.normalizeLinkText(href.slice(1)))
    if (!target) return
    const anchor = `${viewing.id}--${href.slice(1)}`
    link.attrSet('href', target === page ? `#${anchor}` : viewing.href(target, anchor))
  }

  const render = (source: string, slugs: readonly string[], page: number) => {
    const env = parsing(references)
    const tokens = blocksOf(source, env)
    const headings = tokens.filter(({ type }) => type === 'heading_open')
    for (const [index, heading] of headings.entries()) {
      // Prefixed, so that a document cannot take an id from the page around it.
      heading.attrSet('id', `${viewing.id}--${slugs[index]}`)
    }
    for (const token of tokens) {
      fitToPage(token, headingLevel)
      if (token.type !== 'inline') continue
      token.children = markdown.parseInline(token.content, env)[0]?.children ?? []
      for (const link of token.children.filter(({ attrs }) => attrs)) {
        linkToHeading(link, page)
        spend(env, String(link.attrs).length / ATTRIBUTE_CHARACTERS_PER_TOKEN)
      }
    }
    const settings = { ...markdown.options, highlight: pageHighlighter() }
    return markdown.renderer.render(tokens, settings, env)
  }

  const draw = (number: number) => {
    const page = pages[number - 1] as MarkdownPage
    const source = textOf(text, page)
    const markup = unlessTooComplex(() => render(source, page.slugs, number))
    if (markup === undefined) return <PlainText text={source} />
    return <div class="hf-viewer-document">{raw(markup)}</div>
  }
  return { pages: pages.length, draw }
}
