// What makes two posts the same: the visitor, the URL, the page and what was sent.
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import type { Context } from 'hono'
import { getCookie } from 'hono/cookie'
import { parse } from 'hono/utils/cookie'
import type { Entries } from '../../form/resolver/input.ts'
import { digestOf } from '../../form/storage/signing.ts'
import { identifiesPost } from '../../public/page-names.ts'

const encoder = new TextEncoder()

/** A UUID that stands for these values, and from which they cannot be learnt. */
export const uuidOf = (...values: unknown[]): string => {
  // On Node, a call of `crypto.subtle` takes longer than all the rest of a small post.
  const hex = bytesToHex(sha256(encoder.encode(JSON.stringify(values)))).slice(0, 32)
  // Version 8 is for UUIDs that are made in an application's own way.
  return hex.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, '$1-$2-8$3-8$4-$5')
}

export const contentOf = async (entries: Entries): Promise<unknown[]> => {
  const content: unknown[] = []
  for (const [name, value] of entries) {
    if (!identifiesPost(name)) continue
    content.push(name, typeof value === 'string' ? value : [value.name, await digestOf(value)])
  }
  return content
}

/** Such as `Authorization`, `User-Agent` and a gateway's `X-Forwarded-User`. */
const NAMES_VISITOR = /^(?!sec-).*(auth|session|tenant|user)/
const ADDRESS_HEADERS = ['CF-Connecting-IP', 'X-Real-IP', 'X-Forwarded-For']

/**
 * The cookies and headers that tell one visitor from another, with no session of ours. With a
 * `reply`, they are as they will be once the visitor has that reply's cookies.
 */
export const signsOf = (c: Context, reply?: Pick<Response, 'headers'>) => {
  const cookies = { ...getCookie(c) }
  for (const line of reply?.headers.getSetCookie() ?? []) {
    Object.assign(cookies, parse(line.split(';', 1)[0] ?? ''))
  }
  const own = Object.entries(cookies).filter(([name, value]) => value && !name.startsWith('hf-'))
  const headers = Object.entries(c.req.header()).filter(([name]) => NAMES_VISITOR.test(name))
  return { cookies: own.sort(), headers: headers.sort() }
}

export const visitorOf = (c: Context, reply?: Response): string => {
  const { cookies, headers } = signsOf(c, reply)
  // A phone's address may change between a post and its repeat, so it is the last resort.
  const isAnonymous = cookies.length === 0 && !c.req.header('Authorization')
  const address = isAnonymous && [
    ...ADDRESS_HEADERS.map((name) => c.req.header(name)),
    c.env?.incoming?.socket?.remoteAddress,
  ]
  return JSON.stringify([cookies, headers, address])
}
