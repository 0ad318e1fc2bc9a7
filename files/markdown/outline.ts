// Finds the pages, headings and link definitions of a file, a stretch at a time, and keeps no tokens.
import type { Env, Token } from 'markdown-it'
import { LINE_END, PAGE_CHARACTERS } from '../lines.ts'
import { blocksOf, parsing, TooComplex } from './parser.ts'

export interface MarkdownPage {
  from: number
  to: number
  /** The anchors of its headings, in order. */
  slugs: string[]
}

export interface Outline {
  pages: MarkdownPage[]
  /** The page, from 1, of each heading's anchor. */
  anchors: Map<string, number>
  references: NonNullable<Env['references']>
}

/** A stretch starts at the first length, and is doubled until it holds a whole block. */
const FIRST_STRETCH = 2 ** 15
const LONGEST_STRETCH = 2 ** 19
/** This bounds the time. */
const MAX_FILE_TOKENS = 5_000_000
/** Pages, headings and link definitions are kept for the whole file, in about this many bytes at most. */
const MAX_KEPT_BYTES = 30_000_000
const ENTRY_BYTES = 100
const keptBytes = (text: string) => ENTRY_BYTES + 2 * text.length

/** The anchors that GitHub gives headings, which documents link to. */
const slugOf = (heading: string) =>
  heading
    .replace(/\]\([^()]*\)/g, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-')

/** The line, from 0, on which a token starts a top-level block. */
const blockStart = ({ level, map }: Token) => (level === 0 ? map?.[0] : undefined)

/** Whole blocks from `from` on. `offsets` has where each of their lines starts, and where they end. */
const stretchAt = (text: string, from: number, references: Outline['references']) => {
  for (let length = FIRST_STRETCH; length <= LONGEST_STRETCH; length *= 2) {
    const window = text.slice(from, from + length)
    const offsets = [from]
    for (const end of window.matchAll(LINE_END)) offsets.push(from + end.index + end[0].length)
    const isLast = from + length >= text.length
    if (isLast) offsets.push(text.length)
    const lines = text.slice(from, offsets.at(-1)).replace(LINE_END, '\n')
    const tokens = blocksOf(lines, parsing(references))
    if (isLast) return { tokens, offsets }
    // The last block may go on beyond the window, so the next stretch starts with it.
    const last = tokens.findLastIndex((token) => blockStart(token) !== undefined)
    const line = tokens[last]?.map?.[0]
    if (line) return { tokens: tokens.slice(0, last), offsets: offsets.slice(0, line + 1) }
  }
  throw new TooComplex()
}

/** Pages break between top-level blocks. Throws `TooComplex` for a file that is beyond the bounds. */
export const outlineOf = (text: string, pageSize: number): Outline => {
  let page: MarkdownPage = { from: 0, to: text.length, slugs: [] }
  const { pages, anchors, references }: Outline = {
    pages: [page],
    anchors: new Map(),
    references: {},
  }
  const repeats = new Map<string, number>()
  const cost = { tokens: 0, bytes: 0 }

  const addHeading = (heading: string) => {
    const base = slugOf(heading)
    let slug = base
    while (anchors.has(slug)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1)
      slug = `${base}-${repeats.get(base)}`
    }
    anchors.set(slug, pages.length)
    page.slugs.push(slug)
    cost.bytes += keptBytes(slug)
  }

  // The line on which the page starts, counted from the start of the current stretch.
  let pageLine = 0
  for (let from = 0; from < text.length; ) {
    const { tokens, offsets } = stretchAt(text, from, references)
    for (const [index, token] of tokens.entries()) {
      const line = blockStart(token)
      if (line !== undefined && from + index > 0) {
        const offset = offsets[line] as number
        if (line - pageLine >= pageSize || offset - page.from >= PAGE_CHARACTERS) {
          page.to = offset
          page = { from: offset, to: text.length, slugs: [] }
          pages.push(page)
          pageLine = line
          cost.bytes += ENTRY_BYTES
        }
      }
      if (token.type === 'heading_open') addHeading(tokens[index + 1]?.content ?? '')
      if (token.type === 'reference_definition') {
        const label = String(token.meta?.label)
        cost.bytes += keptBytes(label + references[label]?.href + references[label]?.title)
      }
    }
    cost.tokens += tokens.length
    if (cost.tokens > MAX_FILE_TOKENS || cost.bytes > MAX_KEPT_BYTES) throw new TooComplex()
    pageLine -= offsets.length - 1
    from = offsets.at(-1) as number
  }
  return { pages, anchors, references }
}
