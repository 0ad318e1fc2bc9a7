// Whether two pages show the same record. Their URL cannot tell, since `/profile` is everyone's.
import { all, attribute, type Control, closest, first } from './dom.ts'
import { hashOf } from './hash.ts'
import { isInternal, isWithheld } from './values.ts'

/** Only a form that edits something has one. */
export const OWNER = '[data-hf-owner]'

/** All are digests. The first three are the server's, from `partials/owner.ts`. */
export interface Owner {
  record: string
  visitor: string
  nextVisitor: string
  /** Of all that the page showed. */
  content: string
  /** Of the rows that are known only by their positions. */
  positions: string
}

export const isInPositionalRow = (name: string): boolean => /\.\d+(\.|$)/.test(name)

/** A hidden input outside any field may be a token of the host's, which differs on every page. */
const showsRecord = (control: Control): boolean =>
  !isWithheld(control) &&
  !isInternal(control.name) &&
  control.type !== 'file' &&
  (control.type !== 'hidden' || closest(control, '[id$=-_field]') !== null)

export const ownerOf = (form: Element, read: (control: Control) => string[]): Owner | undefined => {
  const input = first(form, OWNER)
  if (!input) return undefined
  const [record = '', visitor = '', nextVisitor = ''] = attribute(input, 'data-hf-owner').split(' ')
  const lines = all<Control>(form, ':is(input,select,textarea)[name]')
    .filter(showsRecord)
    .flatMap((control) => read(control).map((text) => [control.name, text] as const))
    .sort()
  const positions = hashOf(lines.filter(([name]) => isInPositionalRow(name)))
  return { record, visitor, nextVisitor, content: hashOf(lines), positions }
}

/** A visitor who has gained a cookie is still the same. */
const hasAll = (tags: string, earlier: string): boolean =>
  earlier.split('.').every((tag) => tags.includes(tag))

/**
 * No one sign is enough. Two tenants may each have a record 1, two records may both be blank, and
 * two people may sign in under one cookie. So it takes two of key, content and visitor.
 */
export const isSameRecord = (earlier: Owner | undefined, now: Owner | undefined): boolean => {
  if (!earlier || !now) return earlier === now
  if (earlier.record !== now.record) return false
  const signs = [
    now.record !== '',
    earlier.content === now.content,
    [now.visitor, now.nextVisitor].some((tags) => hasAll(tags, earlier.nextVisitor)),
  ]
  return signs.filter(Boolean).length >= 2
}
