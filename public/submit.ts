// A form is sent once. It is busy until the page is left, or until it is clear that it will stay.
import { all, closest, FORM, first, on, SUBMITTER, setAttribute } from './dom.ts'
import { DOWNLOAD_COOKIE } from './download-cookie.ts'
import { forgetIfAccepted } from './draft-store.ts'
import { afterRequest, afterSwap, beforeRequest } from './htmx.ts'
import { markSent, renewPageId } from './sent.ts'

export const BUSY = '[data-hf-busy]'
const BUTTONS = 'button:not([type=button],[type=reset],[data-hf-do])'
/** A form or button whose submit leaves the page where it is. */
const ELSEWHERE =
  ':is([target],[formtarget]):not([target=_self],[formtarget=_self]),[method=dialog]'
/** One whose submit saves nothing: it only has the form drawn again, or closes a dialog. */
const NEVER_SAVES = '[name=_action],[method=dialog]'
const COOKIE_CHECK_MS = 200

let cookieCheck: ReturnType<typeof setInterval> | undefined
let downloadBefore: string | undefined
const lastDownload = () =>
  document.cookie.split('; ').find((pair) => pair.includes(DOWNLOAD_COOKIE))

const setBusy = (form: Element | null, busy: boolean) => {
  if (!form) return
  setAttribute(form, 'data-hf-busy', busy)
  // Not `disabled`, which would drop the focus, and the button's name from what is sent.
  for (const button of all(form, BUTTONS)) setAttribute(button, 'aria-disabled', busy && 'true')
  clearInterval(cookieCheck)
  if (!busy) return
  // The reply to a repeated post sets the very cookie that the first one did.
  // biome-ignore lint/suspicious/noDocumentCookie: `cookieStore` needs HTTPS
  document.cookie = `${DOWNLOAD_COOKIE}=; Max-Age=0; Path=/`
  downloadBefore = lastDownload()
  cookieCheck = setInterval(releaseIfDownloaded, COOKIE_CHECK_MS, form)
}

const releaseIfDownloaded = (form: Element) => {
  const download = lastDownload()
  if (!download || download === downloadBefore) return
  setBusy(form, false)
  forgetIfAccepted(form)
  renewPageId(form)
}

const releaseAll = () => {
  for (const form of all(document, BUSY)) setBusy(form, false)
}

on('submit', BUSY, (_, event) => {
  event.preventDefault()
  event.stopImmediatePropagation()
})

// Last, when it is known whether htmx or the host's script has taken the submit over.
addEventListener('submit', ({ target, submitter, defaultPrevented }) => {
  const form = target as HTMLFormElement
  const isOurs = closest(form, FORM) ?? first(form, FORM)
  if (!isOurs || defaultPrevented) return
  if (!closest(submitter ?? form, NEVER_SAVES)) markSent(form)
  if (!closest(submitter ?? form, ELSEWHERE)) setBusy(form, true)
})

beforeRequest(SUBMITTER, (requester) => {
  const form = closest(requester, FORM)
  if (form) markSent(form)
  setBusy(form, true)
})

afterRequest(SUBMITTER, (requester, { detail }) => {
  const isLeaving = (detail.ctx ?? detail).keepIndicators
  if (!isLeaving) setBusy(closest(requester, FORM), false)
})

afterSwap(BUSY, (form, { target }) => {
  if (target === form) setBusy(form, false)
})

// htmx 2 knows the pressed button only when the form itself sends the request.
on('htmx:configRequest', `input${SUBMITTER}`, (_, { detail }) => {
  const { name, value } = detail.triggeringEvent.submitter ?? {}
  if (name) detail.parameters[name] = value
})

addEventListener('pageshow', releaseAll)
addEventListener('hashchange', releaseAll)

// The browser's Stop button, where the browser tells of it. A download may end a navigation too.
window.navigation?.addEventListener('navigate', ({ signal }) => {
  const ownCheck = cookieCheck
  signal.addEventListener('abort', () => {
    // Chromium ends a download's navigation only once the next submit has made the form busy.
    if (ownCheck !== cookieCheck) return
    all(document, BUSY).forEach(releaseIfDownloaded)
    releaseAll()
  })
})
