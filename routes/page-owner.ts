// Whose values a page shows. One URL, such as `/profile`, may give each visitor another record, and
// what was typed against one must not come back in another.
import type { Context } from 'hono'
import { loadedIn } from '../form/records/loaded.ts'
import { ownerIn, type PageOwner } from '../partials/owner.ts'
import { digest } from '../utils/digest.ts'
import { headersOf } from '../utils/reply-headers.ts'
import { same } from '../utils/same.ts'
import { refuse } from './refuse.ts'
import { signsOf, uuidOf } from './repeats/post-keys.ts'

/** Cookies of analytics and of load balancers, which change while the visitor stays the same. */
const RESTLESS_COOKIE = /^(_(ga|gid|gcl|fbp|hj|pk_|cl[cs]k|uet|dd_s|_cf|_utm|_hs)|AWSALB|ph_|mp_)/

/** Short, so that no cookie or password can be confirmed by guessing at it. */
const tagOf = (value: unknown): string => uuidOf(value).slice(0, 7)

/** The record's `id`, or else the keys by which `sqlRecord` loaded it. */
const keysOf = (c: Context, initial: Record<string, unknown>): string[] => {
  const { id } = initial
  if (['string', 'number', 'bigint'].includes(typeof id) && id !== '') return [`${id}`]
  // The request may have loaded other records too, such as the visitor's company.
  return [...loadedIn(c)].flatMap(([key, { values }]) => {
    const names = Object.keys(values)
    const isInitial = names.length > 0 && names.every((name) => same(values[name], initial[name]))
    return isInitial ? key : []
  })
}

const recordOf = (c: Context, initial: unknown): string => {
  const keys = keysOf(c, Object(initial))
  return keys.length > 0 ? tagOf(keys) : ''
}

/** A tag for each cookie, so that one which is merely added, such as a consent, changes none. */
const visitorTags = (c: Context, reply?: Pick<Response, 'headers'>): string => {
  const { cookies, headers } = signsOf(c, reply)
  return [headers, ...cookies.filter(([name]) => !RESTLESS_COOKIE.test(name))].map(tagOf).join('.')
}

export const ownerOf = (c: Context, initial: unknown): PageOwner => {
  const headers = headersOf(c)
  const visitor = visitorTags(c)
  const nextVisitor = headers.has('Set-Cookie') ? visitorTags(c, { headers }) : visitor
  return { record: recordOf(c, initial), visitor, nextVisitor }
}

/**
 * Refuses the post of a page that was drawn for another visitor's record, as from a tab that was
 * left open, or sent again after Back. Its text is not shown, since it may be that person's.
 */
export const checkOwner = async (
  c: Context,
  pageId: string | undefined,
  initial: unknown,
  reload: () => unknown,
): Promise<void> => {
  const drawnFor = ownerIn(pageId)
  if (!drawnFor) return
  const record = recordOf(c, initial)
  if (!record || record === drawnFor.record || digest(visitorTags(c)) === drawnFor.visitor) return
  // An `initial` that makes up an id for a new record gives another on each call.
  if (record !== recordOf(c, await reload())) return
  refuse(409, 'This form was opened under another sign-in, for another record. Nothing was saved.')
}
