// Where a form's draft waits while its page is away, and when it goes.
import { all, attribute, type Control, closest, FORM, first, on, SUBMITTER } from './dom.ts'
import { type Draft, draftOf } from './drafts.ts'
import { onReply } from './htmx.ts'
import { fromListedDraft } from './listed-drafts.ts'
import { ACCEPTED_COOKIE, acceptedCookie, PAGE_ID } from './page-names.ts'
import { POSTED } from './private-pages.ts'
import { store, stored, storedKeys } from './storage.ts'
import { noteTyping, restartTyping, typingIn } from './typing.ts'
import { type Mention, valuesOf } from './values.ts'

const PREFIX = 'hf-draft '

const wasPosted = first(document, POSTED) !== null

const endingOf = (form: Element) => ` ${attribute(form, 'data-hf-url')}`

// `history.state` is no place for a key: writing it makes Chromium forget that a page was posted.
const keyOf = (form: Element): string => {
  const { owner, stage } = typingIn(form)
  // A posted edit page is not stored. Back to it passes through an error page, which renames its entry.
  const isRenamed = wasPosted && owner !== undefined
  const entry = isRenamed ? undefined : window.navigation?.currentEntry?.key
  return PREFIX + (entry ?? stage) + endingOf(form)
}

export const storedDraft = (form: Element): Draft | undefined => {
  const draft = stored<Draft | Mention[]>(keyOf(form))
  return Array.isArray(draft) ? fromListedDraft(form, draft) : draft
}

export const dropDraft = (form: Element): void => store(keyOf(form))

/** Forms whose draft has yet to reach the page, and so must stay in storage. */
export const waiting = new WeakSet<Element>()

// If it never came and the person goes on without it, their new work is the draft.
on('input', FORM, (form, { isTrusted }) => isTrusted && waiting.delete(form))

/** Earlier steps and failed submits have left drafts of the same form under other history entries. */
export const forgetIfAccepted = (form: Element): void => {
  const pageId = first<Control>(form, `[name=${PAGE_ID}]`)?.value
  if (!pageId || !document.cookie.split('; ').includes(acceptedCookie(pageId))) return
  // biome-ignore lint/suspicious/noDocumentCookie: `cookieStore` needs HTTPS
  document.cookie = `${ACCEPTED_COOKIE}=; Max-Age=0; Path=/`
  restartTyping(form)
  for (const key of storedKeys()) {
    if (key.startsWith(PREFIX) && key.endsWith(endingOf(form))) store(key)
  }
}

export const keepDrafts = (): void => {
  for (const form of all(document, `${FORM}:not([autocomplete=off])`)) {
    forgetIfAccepted(form)
    if (!waiting.has(form)) store(keyOf(form), draftOf(noteTyping(form), valuesOf(form)))
  }
}

onReply(SUBMITTER, (requester) => {
  const form = closest(requester, FORM)
  if (form) forgetIfAccepted(form)
})

// The reply may have gone to another tab, and what is typed from now on is new.
on('focusin', FORM, forgetIfAccepted)
