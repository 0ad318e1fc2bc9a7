import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import { highlight, splitMarkup } from '../highlight.ts'
import { type LinePage, linePages, linesOf, textOf } from '../lines.ts'
import { escaped } from './escaped.ts'
import type { Paged, Viewing } from './view.ts'

export interface LineOptions {
  /** Rows or lines on a page: 100 rows of a table, or 500 lines, by default. */
  pageSize?: number
  /** A highlight.js name or alias. By default the file's extension. */
  language?: string
  /** Columns between tab stops, 4 by default. */
  tabSize?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
}

const paged = (text: string, { pageSize = 500 }: LineOptions, draw: (page: LinePage) => Child) => {
  // Small pages of a large file would be too many to list.
  let pages = 0
  for (const _ of linePages(text, pageSize)) pages++
  const drawNumber = (number: number) => {
    let passed = 0
    for (const page of linePages(text, pageSize)) if (++passed === number) return draw(page)
    return null
  }
  return { pages, draw: drawNumber }
}

const numbered = ({ nextLine }: LinePage, { tabSize }: LineOptions) => ({
  'data-tab-size': tabSize,
  'data-many-lines': nextLine > 999 ? '' : undefined,
})

// The stylesheet draws the number, so that it is not copied with the text.
const Line = (props: { number: number; level?: string; children: Child }) => (
  <span class="hf-viewer-line" data-line={props.number} data-level={props.level}>
    {props.children}
    {'\n'}
  </span>
)

export const PlainText = ({ text, tabSize }: { text: string; tabSize?: number | undefined }) => (
  <pre class="hf-viewer-text" data-tab-size={tabSize}>
    {/* Inside a span, as HTML drops a line break that directly follows <pre>. */}
    <span>{escaped(text)}</span>
  </pre>
)

export const textView = (text: string, options: LineOptions): Paged =>
  paged(text, options, (page) => <PlainText text={textOf(text, page)} tabSize={options.tabSize} />)

// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal colours start with Escape
const TERMINAL_CODES = /\x1b\[[\d;?]*[A-Za-z]/g
const LEVEL =
  /\b(FATAL|CRIT(?:ICAL)?|ERROR|WARN(?:ING)?|INFO|NOTICE|DEBUG|TRACE)\b|(?:\[|level"?[=:] ?"?)([a-z]+)/

const levelOf = (line: string) => {
  const [, word, labelled] = LEVEL.exec(line) ?? []
  const level = word ?? labelled ?? ''
  return /^(fatal|crit|error)/i.test(level) ? 'error' : /^warn/i.test(level) ? 'warning' : undefined
}

/** Opens on the last page, where the newest lines are. */
export const logView = (text: string, options: LineOptions): Paged => {
  const view = paged(text, options, (page) => (
    <pre class="hf-viewer-log" dir="ltr" {...numbered(page, options)}>
      {linesOf(text, page)
        .map((line) => line.replace(TERMINAL_CODES, ''))
        .map((line, index) => (
          <Line number={page.firstLine + index} level={levelOf(line)}>
            {line}
          </Line>
        ))}
    </pre>
  ))
  return { ...view, start: view.pages }
}

const highlighted = (text: string, page: LinePage, language: string): Child[] => {
  const lines = linesOf(text, page)
  const code = lines.join('\n')
  // From the top where that is affordable, since a comment may have opened on an earlier page.
  const markup = highlight(text.slice(0, page.from) + code, language) ?? highlight(code, language)
  if (markup === undefined) return lines
  return splitMarkup(markup)
    .slice(-lines.length)
    .map((line) => raw(line))
}

export const sourceView = (text: string, options: LineOptions, { name }: Viewing): Paged =>
  paged(text, options, (page) => (
    <section class="hf-viewer-scroll" dir="ltr" aria-label={name} tabindex={0}>
      <pre class="hf-viewer-source" {...numbered(page, options)}>
        <code>
          {highlighted(text, page, options.language ?? '').map((line, index) => (
            <Line number={page.firstLine + index}>{line}</Line>
          ))}
        </code>
      </pre>
    </section>
  ))
