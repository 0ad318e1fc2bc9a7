// The only module that spells htmx's attributes and headers. Each choice here behaves the same
// under htmx 2 and 4; docs/architecture.md has the reasons.
import type { Context } from 'hono'
import type { Attrs } from '../form/look.ts'

const TIMEOUT_MS = 15_000

export interface Request {
  method?: 'get' | 'post'
  url: string
  /** By default the element's natural event. */
  trigger?: string
  /** A selector for what the reply is swapped into. */
  target: string
  /** A selector for the controls to send. */
  include?: string
  /** A selector for what is shown as busy. By default the requester. */
  busy?: string
  /** A selector for the element whose running request this one replaces. By default its own. */
  lock?: string
  /** What a second trigger does while a request runs. By default it replaces that request. */
  overlap?: 'drop' | 'queue all'
}

/**
 * Attributes that make an element send a request. It sets everything that a host's page could
 * hand down, and swaps nothing until the reply opts in, so a login page never lands in a form.
 */
export const request = (options: Request): Attrs => ({
  'data-hf-request': '',
  [`hx-${options.method ?? 'get'}`]: options.url,
  'hx-trigger': options.trigger,
  'hx-target': options.target,
  'hx-include': options.include ?? 'this',
  'hx-indicator': options.busy ?? 'this',
  'hx-sync': `${options.lock ?? 'this'}:${options.overlap ?? 'replace'}`,
  'hx-swap': 'none ignoreTitle:true',
  'hx-select': '',
  'hx-confirm': '',
  'hx-push-url': 'false',
  'hx-replace-url': 'false',
  'hx-request': `"timeout":${TIMEOUT_MS}`,
  'hx-config': `timeout:${TIMEOUT_MS}`,
})

/**
 * Marks the root of a form or live widget. It shuts out the host's inherited attributes, and a
 * failed request inside it shows in its direct child `<Notice>`.
 */
export const scope: Attrs = {
  'data-hf': '',
  'hx-disinherit': '*',
  'hx-boost': 'false',
  'hx-boost:inherited': 'false',
  // htmx 2's snapshot for Back would have a parent's old value with its child's new options.
  'hx-history': 'false',
}

/** Keeps an element with an id, such as a file input, when the markup around it is swapped. */
export const preserve: Attrs = { 'hx-preserve': 'true' }

export type Swap = 'innerHTML' | 'outerHTML' | 'beforeend' | 'afterend' | 'none'

export interface Reply {
  swap?: Swap
  /** A selector for the part of the reply to keep. */
  select?: string
  /** A URL for the address bar, so that a reload or a shared link shows the same state. */
  address?: string
  /** Makes `address` a new entry in the history. */
  push?: boolean
  /** A URL to load in place of the page. */
  redirect?: string
}

/** Headers by which a reply opts in to being swapped, and out of shared caches. */
export const replyHeaders = ({
  swap = 'innerHTML',
  select,
  address,
  push,
  redirect,
}: Reply = {}) => ({
  'HX-Reswap': `${swap} settle:0 ignoreTitle:true`,
  'Cache-Control': 'private, no-store',
  ...(select && { 'HX-Reselect': select }),
  ...(address && { [push ? 'HX-Push-Url' : 'HX-Replace-Url']: address }),
  ...(redirect && { 'HX-Redirect': redirect }),
})

export const isHtmx = (c: Context): boolean => c.req.header('HX-Request') === 'true'

/** The address that the browser shows, which htmx sends with each request. */
export const shownUrl = (c: Context): URL | undefined => {
  const url = c.req.header('HX-Current-URL') ?? ''
  return /^https?:/.test(url) && URL.canParse(url) ? new URL(url) : undefined
}
