// htmx's events under one name each. Pairs are htmx 2's name, then htmx 4's.
import { all, fire, on, setAttribute } from './dom.ts'

declare global {
  /** The little that we use of htmx's API, which is there only if htmx has loaded. */
  var htmx: { config: { history?: unknown }; process(element: Element, again: boolean): void }
}

type Listener = (element: HTMLElement, event: CustomEvent) => void

/** Hears events of requests from the matching elements themselves, and not from others inside them. */
export const requestHook =
  (...types: string[]) =>
  (selector: string, listener: Listener): void =>
    on(types, selector, (requester, event) => {
      if (event.target === requester) listener(requester, event)
    })

/** A request is about to be sent. `preventDefault` stops it. */
export const beforeRequest = requestHook('htmx:beforeRequest', 'htmx:before:request')

/** A whole reply has arrived. `preventDefault` drops it. */
export const onReply = requestHook('htmx:beforeOnLoad', 'htmx:after:request')

/** The status of the reply that `onReply` hears of, and text that has its headers' names in lower case. */
export const replyOf = ({ detail: { xhr, ctx } }: CustomEvent) => ({
  status: (xhr ?? ctx.response).status as number,
  headers: (xhr?.getAllResponseHeaders() ?? [...ctx.response.headers.keys()].join()) as string,
})

/** A request has ended, well or not. */
export const afterRequest = requestHook('htmx:afterRequest', 'htmx:finally:request')

/** A reply has been swapped into an element in `selector`. `event.target` is the swap's target. */
export const afterSwap = (selector: string, listener: Listener, root?: Element): void =>
  on(['htmx:afterSwap', 'htmx:after:settle', 'hf-swapped'], selector, listener, root)

const scans: (() => void)[] = []
let isScanDue = false

// Once for a whole swap, since htmx raises an event for each option of a list.
const scanSoon = () => {
  if (isScanDue) return
  isScanDue = true
  queueMicrotask(() => {
    isScanDue = false
    // The stylesheet then hides the buttons that stand in for htmx.
    setAttribute(document.documentElement, 'data-hf-live', 'htmx' in window)
    for (const scan of scans) scan()
  })
}

// Not before, because htmx may load after this script.
if (document.readyState === 'complete') scanSoon()
for (const type of ['DOMContentLoaded', 'pageshow', 'htmx:load', 'htmx:after:process']) {
  addEventListener(type, scanSoon, true)
}

/**
 * Calls `prepare` once for each element that matches: those on the page, and those that arrive later.
 *
 * This is also how a feature takes part in Back and reload. Keep what the person did in named
 * controls, as the server reads them. The server draws the form again from those, and `prepare`
 * meets the new elements. Nothing in an element marked `data-hf-secret` is ever stored.
 */
export const setUp = <T extends HTMLElement = HTMLElement>(
  selector: string,
  prepare: (element: T) => void,
): void => {
  const prepared = new WeakSet<T>()
  scans.push(() => {
    for (const element of all<T>(document, selector)) {
      if (prepared.has(element)) continue
      prepared.add(element)
      prepare(element)
    }
  })
}

/** Brings to life markup that the script itself has put on the page. */
export const process = (element: Element): void => {
  window.htmx?.process(element, true)
  scanSoon()
}

/** Makes a field's requester, such as `part(field, 'options')`, fetch again. */
export const refresh = (requester: Element | null): void => fire(requester, 'hf-refresh')
