// What is remembered of accepted posts: in this process, and in the app's store if it has one.
import type { EarlierSaves } from '../../form/resolver/page.ts'
import { now } from '../../form/storage/signing.ts'
import {
  fetchItem,
  hasStore,
  putItem,
  removeItem,
  type StoreUser,
} from '../../form/storage/store.ts'
import { Memory } from '../../utils/memory.ts'

export interface Receipt {
  /** The post's `submission.id`. */
  id: string
  /** Stands for what was sent. */
  content: string
  /** Stand for who sent it, before and after they had the reply's cookies. */
  visitors: string[]
  status: number
  headers: [string, string][]
  hasBody: boolean
  /** For an edit page, what it has saved so far. */
  saves?: EarlierSaves | undefined
}

const DAY = 24 * 60 * 60
/** A process that claimed a post longer ago than this has died. */
const CLAIM_SECONDS = 60

// Apart, so that a few large replies cannot push out the receipts.
const receipts = new Memory<string>(8 * 2 ** 20)
const bodies = new Memory<Uint8Array>(4 * 2 ** 20)

/** A key says when it expires. What is kept today lasts until the end of tomorrow. */
const ticketsFor = (key: string): [today: string, yesterday: string] => {
  const midnight = now() - (now() % DAY)
  return [`${midnight + 2 * DAY}-${key}`, `${midnight + DAY}-${key}`]
}

/** A store that is down must not stand in the way of a post. */
const inStore = async <T>(user: StoreUser, work: () => Promise<T>): Promise<T | undefined> =>
  hasStore(user) ? work().catch((error) => void console.error(error)) : undefined

/** The first of these that the store has. */
const fetchFirst = (user: StoreUser, tickets: string[]) =>
  inStore(user, async () => {
    const items = await Promise.all(tickets.map((ticket) => fetchItem(user, ticket)))
    const item = items.find(Boolean)
    return item ? new Uint8Array(await new Response(item as BodyInit).arrayBuffer()) : undefined
  })

const putText = (user: StoreUser, ticket: string, text: string) =>
  inStore(user, () => putItem(user, ticket, new TextEncoder().encode(text)))

const fetchJson = async (user: StoreUser, tickets: string[]) => {
  const bytes = await fetchFirst(user, tickets)
  try {
    return bytes && JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    // The store gave back something other than what was put there.
    return undefined
  }
}

/** The store comes first, since another process may have written after this one. */
export const recallReceipt = async (user: StoreUser, key: string): Promise<Receipt | undefined> => {
  const tickets = ticketsFor(`${key}-receipt`)
  const stored = hasStore(user) ? await fetchJson(user, tickets) : undefined
  const remembered = receipts.find(tickets)
  return stored ?? (remembered && JSON.parse(remembered))
}

export const keepReceipt = (user: StoreUser, key: string, receipt: Receipt): Promise<void> => {
  const [ticket] = ticketsFor(`${key}-receipt`)
  const text = JSON.stringify(receipt)
  receipts.set(ticket, text)
  return putText(user, ticket, text)
}

export const recallBody = async (user: StoreUser, id: string): Promise<Uint8Array | undefined> => {
  const tickets = ticketsFor(`${id}-reply`)
  return bodies.find(tickets) ?? fetchFirst(user, tickets)
}

export const keepBody = (user: StoreUser, id: string, body: Uint8Array): Promise<void> => {
  const [ticket] = ticketsFor(`${id}-reply`)
  bodies.set(ticket, body)
  return inStore(user, () => putItem(user, ticket, body))
}

const claimOn = (key: string) => ticketsFor(`${key}-claim`)[0]

/** Tells other processes that this one is acting on a post, and gives the way to take that back. */
export const claim = async (user: StoreUser, key: string): Promise<() => Promise<void>> => {
  const ticket = claimOn(key)
  await putText(user, ticket, `${now()}`)
  return () => inStore(user, () => removeItem(user, ticket))
}

export const isClaimed = async (user: StoreUser, key: string): Promise<boolean> =>
  hasStore(user) && (await fetchJson(user, [claimOn(key)])) > now() - CLAIM_SECONDS
