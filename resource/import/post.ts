// What a step sends. The file travels in the page from step to step, so the server keeps nothing.
import { newTicket, now } from '../../form/storage/signing.ts'
import { DEFAULT_BYTES, DEFAULT_ENTRIES, readBody } from '../../routes/body.ts'
import { checkOrigin } from '../../routes/origin.ts'
import { refuse } from '../../routes/refuse.ts'
import type { Job } from './job.ts'

export type Post = ReadonlyMap<string, string | File>

export interface Upload {
  name: string
  bytes: Uint8Array
  /** Tells this upload from any other, even of the same file. */
  ticket: string
}

const TICKET = /^\d{1,12}-[\da-f-]{36}$/
/** How long a store remembers that an upload was confirmed. */
const TICKET_SECONDS = 7 * 24 * 60 * 60
const MAX_NAME = 200
/** A multiple of three, so that the pieces join without padding. */
const PIECE_BYTES = 3 * 4096

export const toBase64 = (bytes: Uint8Array): string => {
  let text = ''
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES)))
  }
  return text
}

export const fromBase64 = ({ say }: Job, text: string): Uint8Array<ArrayBuffer> => {
  try {
    const binary = atob(text)
    return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
  } catch {
    return refuse(400, say('importDamaged'))
  }
}

/** The most that a page carries: a file, or its failed rows with their errors, as base64. */
export const carriedLimit = ({ maxSize }: Job): number => 3 * maxSize

export const readPost = async (job: Job): Promise<Post> => {
  const { limits: { bytes = DEFAULT_BYTES, entries = DEFAULT_ENTRIES } = {}, trustedOrigins } =
    job.settings
  checkOrigin(job.c, trustedOrigins)
  return new Map(await readBody(job.c, { bytes: bytes + carriedLimit(job), entries, fileBytes: 0 }))
}

export const textIn = (post: Post, name: string): string => {
  const value = post.get(name)
  return typeof value === 'string' ? value : ''
}

/** The file that was just chosen, or else the one that the page carried. */
export const uploadIn = async (job: Job, post: Post): Promise<Upload | undefined> => {
  const file = post.get('file')
  if (typeof file === 'object' && file.name) {
    const bytes = new Uint8Array(await file.arrayBuffer())
    return { name: file.name.slice(0, MAX_NAME), bytes, ticket: newTicket(now() + TICKET_SECONDS) }
  }
  const ticket = textIn(post, '_ticket')
  if (!TICKET.test(ticket)) return undefined
  const name = textIn(post, '_name').slice(0, MAX_NAME)
  return { name, bytes: fromBase64(job, textIn(post, '_content')), ticket }
}

export const carried = ({ name, bytes, ticket }: Upload): [string, string][] => [
  ['_name', name],
  ['_ticket', ticket],
  ['_content', toBase64(bytes)],
]
