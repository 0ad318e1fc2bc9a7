// A repeated post acts once. The same visitor's post of the same page with the same content gets
// the first one's reply, before validation could refuse it.
import type { Entries } from '../../form/resolver/input.ts'
import { type EarlierSaves, wasDrawnBlank } from '../../form/resolver/page.ts'
import type { StoreUser } from '../../form/storage/store.ts'
import { pause } from '../../utils/async.ts'
import { keepAlive } from '../../utils/keep-alive.ts'
import { contentOf, uuidOf, visitorOf } from './post-keys.ts'
import {
  claim,
  isClaimed,
  keepBody,
  keepReceipt,
  type Receipt,
  recallBody,
  recallReceipt,
} from './receipts.ts'

/** One submit, as the code that acts on it sees it. */
export interface Post {
  id: string
  /** What earlier posts of its edit page have saved. */
  earlier?: EarlierSaves | undefined
  /** It has been acted on, or is being, and its reply cannot be given again. */
  wasReceived?: boolean
  /** Call it before the author's handler runs. */
  begin?(): Promise<void>
  /** Call it once that has accepted the post, with the digests of what an edit page has now saved. */
  accept?(digests: string | undefined): void
}

const MAX_BODY_BYTES = 2 ** 20
const MAX_WAIT_MS = 30_000
/** A reply that is streamed is not held up for longer than this. */
const BODY_WAIT_MS = 50

/** The keys of the posts that this process is answering. */
const running = new Set<string>()

/** Waits until no process is answering a post with this key, and tells whether it got its turn. */
const takeTurn = async (user: StoreUser, key: string): Promise<boolean> => {
  for (let waited = 0; waited < MAX_WAIT_MS; ) {
    if (!running.has(key) && !(await isClaimed(user, key)) && !running.has(key)) {
      running.add(key)
      return true
    }
    const delay = Math.min(waited + 5, 500)
    await pause(delay)
    waited += delay
  }
  return false
}

const readBody = async (response: Response): Promise<Uint8Array | undefined> => {
  const reader = response.clone().body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  for (let size = 0; reader; ) {
    const { value } = await reader.read()
    if (!value) break
    size += value.length
    // Cancelling a copy settles only when the original has been read.
    if (size > MAX_BODY_BYTES) return void reader.cancel().catch(() => {})
    chunks.push(value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

const remember = async (user: StoreUser, keys: string[], receipt: Receipt, reply: Response) => {
  if (receipt.hasBody) {
    const kept = readBody(reply).then(
      (body) => body && keepBody(user, receipt.id, body),
      // A stream that fails has no body to give again.
      () => {},
    )
    keepAlive(user.c, kept)
    await Promise.race([kept, pause(BODY_WAIT_MS)])
  }
  await Promise.all(keys.map((key) => keepReceipt(user, key, receipt)))
}

const replay = async (user: StoreUser, { id, status, headers, hasBody }: Receipt) => {
  const body = hasBody ? await recallBody(user, id) : null
  return body === undefined ? undefined : new Response(body as BodyInit, { status, headers })
}

export interface PagePost {
  pageId: string
  entries: Entries
}

/**
 * Has `respond` answer a post, unless it repeats one that was accepted. Of an edit page only the
 * latest is remembered, since going back to an earlier one's values is a change.
 */
export const actOnce = async (
  user: StoreUser,
  { pageId, entries }: PagePost,
  respond: (post: Post) => Promise<Response>,
): Promise<Response> => {
  const { c } = user
  const isEdit = !wasDrawnBlank(pageId)
  const content = uuidOf(await contentOf(entries))
  // Processes behind one address listen on different ports.
  const { hostname, pathname, search } = new URL(c.req.url)
  const url = [hostname, pathname, search]
  // The script adds to the id after each save, so that a page that stays can say the same again.
  const keyFor = (visitor: string) =>
    isEdit ? uuidOf(url, pageId.split('.', 1)) : uuidOf(url, visitor, content)
  const visitor = uuidOf(visitorOf(c))
  const key = keyFor(visitor)
  if (!(await takeTurn(user, key))) return respond({ id: key, wasReceived: true })

  let release: (() => Promise<void>) | undefined
  const answer = async () => {
    const last = await recallReceipt(user, key)
    const isOwn = last?.visitors.includes(visitor) === true
    if (isOwn && last?.content === content) {
      return (await replay(user, last)) ?? respond({ id: last.id, wasReceived: true })
    }
    const id = isEdit ? uuidOf(key, visitor, content, last?.id) : key
    let accepted: Pick<Receipt, 'saves'> | undefined
    const reply = await respond({
      id,
      earlier: isOwn || !last?.saves ? last?.saves : { ...last.saves, digests: undefined },
      async begin() {
        release ??= await claim(user, key)
      },
      accept(digests) {
        const count = (last?.saves?.count ?? 0) + 1
        accepted = { saves: digests === undefined ? undefined : { digests, count } }
      },
    })
    const { status, headers } = reply
    if (!accepted || status >= 400) return reply
    const hasBody = status < 300 && status !== 204 && status !== 205
    // A repeat may come with the reply's cookies or without them.
    const next = reply.headers.has('Set-Cookie') ? uuidOf(visitorOf(c, reply)) : visitor
    const keys = next === visitor || isEdit ? [key] : [key, keyFor(next)]
    const visitors = [visitor, next]
    const receipt = { id, content, visitors, status, headers: [...headers], hasBody, ...accepted }
    await remember(user, keys, receipt, reply)
    return reply
  }
  const answering = answer().finally(async () => {
    await release?.()
    running.delete(key)
  })
  // A second click drops the first request, which must not stop half way.
  keepAlive(c, answering)
  return answering
}
