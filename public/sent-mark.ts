/** The entry that the script adds to an edit page's digests once the page has been submitted. */
export const SENT = 'sent'
