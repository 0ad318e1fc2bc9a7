import type { Child } from 'hono/jsx'
import type { Say } from '../../form/messages/translate.ts'

/** What the viewer tells a view about the file and the request. */
export interface Viewing {
  id: string
  name: string
  say: Say
  /** The query parameter that holds the page. */
  param: string
  /** The page that the request asks for, which the file need not have. */
  asked: number | undefined
  /** The address of a page, at one of its elements or at the viewer's top. */
  href(page: number, anchor?: string): string
}

/** A file cut into pages, of which a request draws one. */
export interface Paged {
  pages: number
  /** The page to open on, the first by default. */
  start?: number
  /** Shown beside the file's name. */
  summary?: string
  draw(page: number): Child
}
