// A form's own URL. Its fragments are that URL, then `_form=…`, then what they ask and send.
import type { Context } from 'hono'
import { ownPath, ownQuery, withQuery } from '../markup/url.ts'

const OURS = /(?:^|&)_form=[^&]*&_(?:options|when|rows?|validate)=/

/** A query's two halves: the page's own parameters, and a fragment request's. */
export const splitQuery = (c: Context): { page: string; sent: string } => {
  const query = ownQuery(c)
  const at = query.search(OURS)
  return at < 0 ? { page: query, sent: query } : { page: query.slice(0, at), sent: query.slice(at) }
}

const RESERVED =
  /^(_(form|locale|options|when|rows?|validate|quiet|action|button|widget|part)(=|$)|$)/

/** The page's address, without any parameter of ours. */
export const pageUrl = (c: Context): string => {
  const pairs = splitQuery(c).page.split('&')
  return withQuery(ownPath(c), pairs.filter((pair) => !RESERVED.test(pair)).join('&'))
}
