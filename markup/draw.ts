// Where JSX becomes strings. We draw with strings, at once, but an author's JSX may be async. Such a
// part leaves a placeholder in the string, which is filled when the part is ready.
import { raw } from 'hono/html'
import { HTTPException } from 'hono/http-exception'
import { type Child, isValidElement } from 'hono/jsx'
import {
  type HtmlEscapedCallback,
  type HtmlEscapedString,
  type StringBufferWithCallbacks,
  stringBufferToString,
} from 'hono/utils/html'
import { element, escapeText } from './html.tsx'

interface Drawing {
  pending: Promise<HtmlEscapedString>[]
  /** What Hono does to the finished page for a part, as for `<Suspense>` or `hono/css`. */
  callbacks: HtmlEscapedCallback[]
}

/** Drawing is synchronous, so no other request can come between setting this and reading it. */
let current: Drawing | undefined

/** Text is escaped, so it cannot spell one. */
const PLACEHOLDER = /<hf-pending (\d+)>/g

/** How Hono renders a node inside its parent, without finishing it as `toString` would. */
interface Renderable {
  toStringToBuffer(buffer: StringBufferWithCallbacks): void
}

const isMarkup = (child: unknown): child is HtmlEscapedString => child instanceof String

export const toHtml = (child: Child): string => {
  if (typeof child === 'string') return escapeText(child)
  if (child == null || typeof child === 'boolean') return ''
  if (isMarkup(child) && !child.callbacks) return child.valueOf()
  const buffer = [''] as StringBufferWithCallbacks
  const node: unknown = isValidElement(child) ? child : element(child)
  ;(node as Renderable).toStringToBuffer(buffer)
  if (buffer.length === 1) {
    if (buffer.callbacks) current?.callbacks.push(...buffer.callbacks)
    return buffer[0] as string
  }
  if (!current) throw new Error('A cacheable control is drawn once, so it cannot be async')
  return `<hf-pending ${current.pending.push(stringBufferToString(buffer, buffer.callbacks)) - 1}>`
}

const within = <T>(drawing: Drawing | undefined, draw: () => T): T => {
  const outer = current
  current = drawing
  try {
    return draw()
  } finally {
    current = outer
  }
}

/** For markup that outlives the request, and so can wait for nothing of it. */
export const drawApart = (draw: () => string): string => within(undefined, draw)

const finish = async (html: string, { pending, callbacks }: Drawing) => {
  const parts = await Promise.all(pending)
  const fill = (text: string): string =>
    text.replace(PLACEHOLDER, (_, index: string) => fill(`${parts[Number(index)] ?? ''}`))
  return raw(fill(html), [...callbacks, ...parts.flatMap((part) => part.callbacks ?? [])])
}

/** The markup that `draw` gives, for a component to return. It is a promise only if a part was async, or refused. */
export const drawn = (draw: () => string): HtmlEscapedString | Promise<HtmlEscapedString> => {
  const drawing: Drawing = { pending: [], callbacks: [] }
  try {
    const html = within(drawing, draw)
    if (drawing.pending.length > 0) return finish(html, drawing)
    return raw(html, drawing.callbacks.length > 0 ? drawing.callbacks : undefined)
  } catch (error) {
    if (!(error instanceof HTTPException)) throw error
    // The page's async parts may be refused too. Thrown at once, this would leave nobody to catch theirs.
    return Promise.allSettled(drawing.pending).then(() => Promise.reject(error))
  }
}
