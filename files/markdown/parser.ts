// The parser, with a bound on what it may make of a text. A few kilobytes can ask for a table of
// 65,000 cells, and each token takes some 200 bytes.
import MarkdownIt, { type Env, type Token } from 'markdown-it'
import { safeUrl } from '../../markup/url.ts'

/** Rendering would take more time or memory than one request can have. */
export class TooComplex extends Error {}

const MAX_TOKENS = 150_000

/** What the parser needs for one stretch of a file. `references` has the whole file's link definitions. */
export interface Parsing extends Env {
  tokensLeft: number
}

export const parsing = (references: Env['references']): Parsing => ({
  references,
  tokensLeft: MAX_TOKENS,
})

export const spend = (env: Env, tokens: number): void => {
  const budget = env as Parsing
  budget.tokensLeft -= tokens
  if (budget.tokensLeft < 0) throw new TooComplex()
}

export const markdown = new MarkdownIt({ html: false })
markdown.validateLink = (url) => safeUrl(url) !== undefined
markdown.block.State = class extends markdown.block.State {
  override push(...token: [string, string, Token['nesting']]) {
    spend(this.env, 1)
    return super.push(...token)
  }
}
markdown.inline.State = class extends markdown.inline.State {
  override push(...token: [string, string, Token['nesting']]) {
    // The text before it becomes a token too.
    spend(this.env, 2)
    return super.push(...token)
  }
}

/** The blocks of a text whose lines end in LF, without the costlier work on what is inside them. */
export const blocksOf = (text: string, env: Parsing): Token[] => {
  const tokens: Token[] = []
  markdown.block.parse(text.replaceAll('\0', '\ufffd'), markdown, env, tokens)
  return tokens
}
