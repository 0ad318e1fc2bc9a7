// What a page says of itself that both the script and the server read or write.

/** Tells a page from every other, so that a repeated post can be recognised. */
export const PAGE_ID = '_page'

/** An edit page's digests of what it first showed. */
export const DRAWN = '_drawn'

/** Begins the entry that the script adds to those digests for each submit that may have been saved. */
export const SENT = 'sent'

/** Under a field's name: the digest of a value that the page shows and the person cannot type. */
export const SEEN = '_seen'

/** The name of a field that the script was still fetching when the form was submitted. */
export const PENDING = '_pending'
