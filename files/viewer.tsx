import type { Context } from 'hono'
import type { Child } from 'hono/jsx'
import { languageOf } from '../form/definition/settings.ts'
import { classes } from '../markup/classes.ts'
import { keepPrivate } from '../routes/private-page.ts'
import { own } from '../utils/collections.ts'
import { pageQuery, paramName } from '../widgets/live/state.ts'
import { FileError } from './error.ts'
import { isLanguage } from './languages.ts'
import { viewerMessages } from './messages.ts'
import { Pager } from './pager.tsx'
import { type Content, checkSize, readText, type TextOptions } from './text.ts'
import { DEFAULT_MAX_HTML_SIZE, frameView } from './views/frame.tsx'
import { type LineOptions, logView, sourceView, textView } from './views/lines.tsx'
import { type MarkdownOptions, markdownView } from './views/markdown.tsx'
import { type TableViewOptions, tableView } from './views/table.tsx'
import type { Paged, Viewing } from './views/view.ts'

const VIEWS = {
  table: tableView,
  text: textView,
  log: logView,
  source: sourceView,
  html: frameView,
  markdown: markdownView,
}

type FileView = keyof typeof VIEWS

const BY_EXTENSION: Readonly<Record<string, FileView>> = {
  csv: 'table',
  tsv: 'table',
  log: 'log',
  htm: 'html',
  html: 'html',
  md: 'markdown',
  markdown: 'markdown',
}

export interface FileViewerProps extends LineOptions, TableViewOptions, MarkdownOptions {
  c: Context
  /** Bytes, text or a `File`. A string is the content itself: the viewer opens no paths. */
  file: Content | Blob
  /** Shown as the caption, and picks the view. By default a `File`'s own name. */
  name?: string
  /** By default chosen by the name's extension. */
  view?: FileView
  /** The element's id, `file` by default. The page is the query parameter `<id>.page`. */
  id?: string
  class?: string
}

/** `app.log.1` is a rotated log. */
const extensionOf = (name: string) => /\.([^./]+?)(\.\d+)?$/.exec(name)?.[1]?.toLowerCase() ?? ''

const contentOf = (file: Content | Blob, options: TextOptions): Content | Promise<Content> => {
  if (typeof file === 'string' || !('arrayBuffer' in file)) return file
  checkSize(file.size, options)
  return file.arrayBuffer()
}

const open = async (props: FileViewerProps, viewing: Viewing): Promise<Paged> => {
  const extension = extensionOf(viewing.name)
  const view =
    props.view ??
    (props.language ? 'source' : own(BY_EXTENSION, extension)) ??
    (isLanguage(extension) ? 'source' : 'text')
  const options = {
    ...props,
    language: props.language ?? extension,
    maxSize: props.maxSize ?? (view === 'html' ? DEFAULT_MAX_HTML_SIZE : undefined),
  }
  // Many programs write to one log, and one of their bytes must not hide all the rest.
  const text = readText(await contentOf(props.file, options), options, view === 'log')
  if (!text.trim()) throw new FileError('viewerEmpty')
  return VIEWS[view](text, options, viewing)
}

/** A link of the query alone stays on the page, whatever a proxy has done to its path. */
const pageHref = (c: Context, param: string, page: number, anchor: string) => {
  const query = new URLSearchParams(pageQuery(c))
  query.set(param, String(page))
  return `?${query}#${anchor}`
}

/**
 * Shows a file as a table, text, log, source code, HTML or Markdown, a page at a time. A file
 * that cannot be shown gives a message in its place.
 *
 * @example
 * app.get('/orders', async (c) => c.html(<FileViewer c={c} name="orders.csv" file={await load()} />))
 */
export const FileViewer = async (props: FileViewerProps) => {
  const { c, file, id = 'file', pageSize = 1 } = props
  if (!Number.isInteger(pageSize) || pageSize < 1) {
    throw new RangeError(`pageSize must be a whole number from 1, not ${pageSize}`)
  }
  keepPrivate(c)
  const { say } = await languageOf(c, viewerMessages)
  const name = props.name || (file as Partial<File>).name || say('viewerName')
  const param = paramName(id, 'page')
  const href: Viewing['href'] = (page, anchor = id) => pageHref(c, param, page, anchor)
  const asked = Math.trunc(Number(pageQuery(c).get(param))) || undefined
  const viewing = { id, name, say, param, asked, href }

  const frame = (content: Child, summary?: string) => (
    <figure id={id} class={classes('hf-viewer', props.class)}>
      <figcaption class="hf-viewer-caption">
        <bdi>{name}</bdi> {summary && <span>{summary}</span>}
      </figcaption>
      {content}
    </figure>
  )

  try {
    const { pages, start = 1, summary, draw } = await open(props, viewing)
    const page = Math.min(Math.max(asked ?? start, 1), pages)
    return frame([draw(page), pages > 1 && <Pager {...{ page, pages, viewing }} />], summary)
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    return frame(<p class="hf-viewer-refusal">{say(error.code, error.params)}</p>)
  }
}
