// What a page says of itself that both the script and the server read or write.

/** Tells a page from every other, so that a repeated post can be recognised. */
export const PAGE_ID = '_page'

/**
 * An edit page's digests of what it first showed. Fields are separated by `_`. Each is the digest
 * of its name, then `.` before each of its digests.
 */
export const DRAWN = '_drawn'

/** Begins the entry that the script adds to those digests for each submit that may have been saved. */
export const SENT = 'sent'

export const timesSent = (drawn: string): number => drawn.split(`_${SENT}`).length - 1

/** Under a field's name: the digest of a value that the page shows and the person cannot type. */
export const SEEN = '_seen'

/** The name of a field that the script was still fetching when the form was submitted. */
export const PENDING = '_pending'

/** An entry that tells the server about the page, and may change though the person does nothing. */
export const isBookkeeping = (name: string): boolean =>
  [DRAWN, PAGE_ID, PENDING].includes(name) || name.endsWith(`.${SEEN}`)

/** Two posts are the same if these entries are. The rest may have changed by the time of a repeat. */
export const identifiesPost = (name: string): boolean => name === PAGE_ID || !isBookkeeping(name)

/** Under a field's name: a draft's text was typed over a value that someone else has since changed. */
export const STALE = '_stale'

export const ACCEPTED_COOKIE = 'hf-accepted'

/** The name and value of the cookie that says that a submit of this page was accepted. */
export const acceptedCookie = (pageId: string): string =>
  `${ACCEPTED_COOKIE}=${/^[\w-]{0,99}/.exec(pageId)}`
