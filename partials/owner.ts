// Tells the script, and the browser itself, whose values a page shows.
import { DRAWN } from '../public/page-names.ts'
import { digest } from '../utils/digest.ts'

/** Digests, which say only whether two pages agree. */
export interface PageOwner {
  /** Of the record's key. It is empty if that is unknown. */
  record: string
  /** Of the request's credentials and of each of its cookies, joined by dots. */
  visitor: string
  /** Of those that the visitor will have after the reply. */
  nextVisitor: string
}

/** Begins the id of a page whose record has a key, so that its post says whose page it was. */
export const ownerPrefix = ({ record, nextVisitor }: PageOwner): string =>
  record && `for-${record}-${digest(nextVisitor)}-`

export const ownerIn = (pageId = '') => {
  const [, record, visitor] = /^for-(\w+)-(\w+)-/.exec(pageId) ?? []
  return record ? { record, visitor } : undefined
}

const DIGESTS = new RegExp(`name="${DRAWN}" value="[^"]*`, 'g')

/**
 * After Back, a browser puts typed text into the form whose first controls have the same names. So
 * this input comes first, and is named for the record and for what `html` shows of it. It is never sent.
 */
export const ownerHtml = ({ record, visitor, nextVisitor }: PageOwner, html: string): string => {
  const name = `_for-${digest(`${record || nextVisitor} ${html.match(DIGESTS)}`)}`
  return `<input type="hidden" name="${name}" disabled data-hf-owner="${record} ${visitor} ${nextVisitor}"/>`
}
