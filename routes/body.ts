import type { Context } from 'hono'
import type { Entries } from '../form/resolver/input.ts'
import { checkedLimit } from '../utils/limit.ts'
import { refuse } from './refuse.ts'
import { explainTooLarge } from './too-large.tsx'

export interface BodyLimits {
  /** For names and texts. */
  bytes: number
  /** For files, on top of `bytes`. */
  fileBytes: number
  entries: number
}

export const DEFAULT_BYTES = 2 ** 20
export const DEFAULT_ENTRIES = 10_000

const MALFORMED = 'The multipart body is malformed.'

const tooBig = (bytes: number) =>
  refuse(413, `The form is larger than the limit of ${bytes} bytes (limits.bytes).`)

export const tooMany = (entries: number) =>
  refuse(413, `The form has more than the limit of ${entries} entries (limits.entries).`)

/** Counts a separator in a stream, also where it straddles two chunks. */
const counter = (separator: string) => {
  const decoder = new TextDecoder()
  let tail = ''
  let count = 0
  return (chunk: Uint8Array): number => {
    const text = tail + decoder.decode(chunk)
    for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) count++
    tail = text.slice(text.length - separator.length + 1)
    return count
  }
}

const joined = (chunks: readonly Uint8Array[], size: number): ArrayBuffer => {
  const bytes = new Uint8Array(size)
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes.buffer
}

/** Reads until a limit is passed, and no further. */
const readStream = async (c: Context, separator: string, bytes: number, entries: number) => {
  const chunks: Uint8Array<ArrayBuffer>[] = []
  const reader = c.req.raw.body?.getReader()
  const count = counter(separator)
  let size = 0
  while (reader) {
    const { value } = await reader.read().catch(() => refuse(400, 'The form was cut short.'))
    if (!value) break
    size += value.length
    if (size > bytes) tooBig(bytes)
    if (count(value) > entries + 1) tooMany(entries)
    chunks.push(value)
  }
  // Left where Hono looks, so that the host's handlers can read the body after us. Despite its
  // type, the cache holds promises.
  Object.assign(c.req.bodyCache, { arrayBuffer: Promise.resolve(joined(chunks, size)) })
}

/** A `Response` would make its own copy of plain bytes. */
const streamOf = (bytes: ArrayBuffer) =>
  new ReadableStream({
    start(controller) {
      controller.enqueue(new Uint8Array(bytes))
      controller.close()
    },
  })

/** Early releases of Hono 4.13 forget the boundary when they parse bytes that were read before. */
const formDataOf = async (c: Context, type: string): Promise<FormData> => {
  if (!c.req.bodyCache.formData) {
    const body = new Response(streamOf(await c.req.arrayBuffer()), {
      headers: { 'Content-Type': type },
    })
    Object.assign(c.req.bodyCache, { formData: body.formData() })
  }
  return c.req.formData()
}

const measure = (entries: Entries, limits: BodyLimits): void => {
  let count = 0
  let text = 0
  let files = 0
  for (const [name, value] of entries) {
    if (++count > limits.entries) tooMany(limits.entries)
    text += name.length
    if (typeof value === 'string') text += value.length
    else files += value.size
  }
  if (text > limits.bytes) tooBig(limits.bytes)
  if (text + files > limits.bytes + limits.fileBytes) tooBig(limits.bytes + limits.fileBytes)
}

const decode = (text: string): Entries => {
  try {
    // URLSearchParams would silently turn bytes that are not UTF-8 into replacement characters.
    for (const [bytes] of text.matchAll(/(?:%[89a-f][\da-f])+/gi)) decodeURIComponent(bytes)
  } catch {
    refuse(400, 'The form is malformed: its text is not UTF-8.')
  }
  return new URLSearchParams(text)
}

const readEntries = async (c: Context, limits: BodyLimits): Promise<Entries> => {
  const type = c.req.header('Content-Type') ?? ''
  const multipart = /^multipart\/form-data\s*(;|$)/i.test(type)
  if (!multipart && !/^application\/x-www-form-urlencoded\s*(;|$)/i.test(type)) {
    refuse(415, 'Send the form as application/x-www-form-urlencoded or multipart/form-data.')
  }
  const bytes =
    checkedLimit('limits.bytes', limits.bytes) +
    (multipart ? checkedLimit('limits.fileBytes', limits.fileBytes) : 0)
  checkedLimit('limits.entries', limits.entries)
  const length = Number(c.req.header('Content-Length') ?? Number.NaN)
  if (length > bytes) tooBig(bytes)

  const { bodyCache } = c.req
  // A body this short can break neither limit, and is quicker to read whole.
  const short = length <= limits.entries && !c.req.header('Transfer-Encoding')
  if (!short && Object.keys(bodyCache).length === 0) {
    if (c.req.raw.bodyUsed) {
      throw new Error('The body was read from c.req.raw, which keeps no copy. Read it from c.req.')
    }
    const [, boundary, another] = type.split(/boundary="?/i).map((rest) => rest.split(/[";]/)[0])
    // The parts must be counted by the same boundary that the parser will use.
    if (multipart && (another !== undefined || type.includes('\\'))) refuse(400, MALFORMED)
    await readStream(c, multipart ? `--${boundary?.trim()}` : '&', bytes, limits.entries)
  }
  const entries =
    multipart || bodyCache.formData
      ? await formDataOf(c, type).catch(() => refuse(400, MALFORMED))
      : decode(await c.req.text())
  if (!short || length > limits.bytes) measure(entries, limits)
  return entries
}

/** The entries of a posted form, whether or not the host has read the body before us. */
export const readBody = (c: Context, limits: BodyLimits): Promise<Entries> =>
  readEntries(c, limits).catch((error) => explainTooLarge(c, error))
