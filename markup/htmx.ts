// The only module that spells htmx's attributes and headers. Each choice here behaves the same
// under htmx 2 and 4; docs/architecture.md has the reasons.
import type { Context } from 'hono'
import type { Attrs } from '../form/definition/theme.ts'
import { TIMEOUT_MS } from '../public/timeout.ts'
import { mergeAttrs } from './html.tsx'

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

/** What every request has in common. It overrides all that a host's page could hand down, except headers. */
const REQUEST_DEFAULTS = {
  'hx-include': 'this',
  'hx-indicator': 'this',
  'hx-sync': 'this:replace',
  'hx-select': '',
  'hx-confirm': '',
  'hx-push-url': 'false',
  'hx-replace-url': 'false',
  // htmx 4 takes the first of these two, and htmx 2 the second.
  'hx-vals': '',
  'data-hx-vals': 'unset',
  'hx-request': `"timeout":${TIMEOUT_MS}`,
  'hx-config': `timeout:${TIMEOUT_MS}`,
}

/** On a form. The script copies these to its fields' requests, which are too many to carry them. */
export const leanDefaults: Attrs = {
  // With a host's multipart encoding, a request that includes rows would upload their files.
  'data-hf-defaults': `${new URLSearchParams({ ...REQUEST_DEFAULTS, 'hx-encoding': '' })}`,
}

/**
 * Attributes that make a hidden input send a field's request. The script adds the defaults. It swaps
 * nothing until the reply opts in, so a login page never lands in a form.
 */
export const leanRequest = ({ lock, overlap, ...options }: Request): Attrs => ({
  'data-hf-request': '',
  [`hx-${options.method ?? 'get'}`]: options.url,
  'hx-trigger': options.trigger,
  'hx-target': options.target,
  'hx-include': options.include,
  'hx-indicator': options.busy,
  'hx-sync': (lock || overlap) && `${lock ?? 'this'}:${overlap ?? 'replace'}`,
  'hx-swap': 'none',
})

/** Attributes that make any element send a request, with or without the script. */
export const request = (options: Request): Attrs =>
  mergeAttrs(REQUEST_DEFAULTS, leanRequest(options), { 'hx-swap': 'none ignoreTitle:true' })

/** The longest that a timer can wait. With 0, htmx 2 would use the host's timeout. */
const FOREVER_MS = 2 ** 31 - 1

/** For a submit, which may have been saved by the time that it is given up. */
export const noTimeout: Attrs = {
  'hx-request': `"timeout":${FOREVER_MS}`,
  'hx-config': `timeout:${FOREVER_MS}`,
}

/** htmx 2 calls `matches` on every form that names no trigger. This one never comes. */
export const neverTriggered: Attrs = { 'hx-trigger': 'hf-never' }

export const multipart: Attrs = { 'hx-encoding': 'multipart/form-data' }

/** On a form, keeps htmx 4's inheritance from harming fields' requests if the script fails to load. */
export const disinherit: Attrs = {
  'hx-select:inherited': '',
  'hx-confirm:inherited': '',
  'hx-push-url:inherited': 'false',
  'hx-replace-url:inherited': 'false',
}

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
  /** A selector for what is swapped, in place of the request's own target. */
  target?: string | undefined
  /** A selector for the part of the reply to keep. */
  select?: string
  /** A URL for the address bar, so that a reload or a shared link shows the same state. */
  address?: string
  /** Makes `address` a new entry in the history. */
  push?: boolean
  /** A URL to load in place of the page. */
  redirect?: string
  /** Makes the reply's `<title>` that of the page. */
  retitle?: boolean
}

/** Headers by which a reply opts in to being swapped, and out of shared caches. */
export const replyHeaders = ({
  swap = 'innerHTML',
  target,
  select,
  address,
  push,
  redirect,
  retitle,
}: Reply = {}) => ({
  'HX-Reswap': `${swap} settle:0 ignoreTitle:${!retitle}`,
  'Cache-Control': 'private, no-store',
  ...(target && { 'HX-Retarget': target }),
  ...(select && { 'HX-Reselect': select }),
  ...(address && { [push ? 'HX-Push-Url' : 'HX-Replace-Url']: address }),
  ...(redirect && { 'HX-Redirect': redirect }),
})

export const isHtmx = (c: Context): boolean => c.req.header('HX-Request') === 'true'

/** Whether a browser will show the reply as a page. */
export const isNavigation = (c: Context): boolean =>
  !isHtmx(c) &&
  (c.req.header('Sec-Fetch-Mode') === 'navigate' || /text\/html/.test(c.req.header('Accept') ?? ''))

/** The address that the browser shows, which htmx sends with each request. */
export const shownUrl = (c: Context): URL | undefined => {
  const url = c.req.header('HX-Current-URL') ?? ''
  return /^https?:/.test(url) && URL.canParse(url) ? new URL(url) : undefined
}
