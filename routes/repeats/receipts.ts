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

export interface Receipt {
  /** The post's `submission.id`. */
  id: string
  /** Stands for what was sent. */
  content: string
  status: number
  headers: [string, string][]
  hasBody: boolean
  /** For an edit page, what it has saved so far. */
  saves?: EarlierSaves | undefined
}

const DAY = 24 * 60 * 60
/** A process that claimed a post longer ago than this has died. */
const CLAIM_SECONDS = 60
/** About what a map spends on an entry, beside its bytes. */
const ENTRY_BYTES = 400

/** Forgets the oldest entries once it holds more than `budget` bytes. */
class Memory {
  readonly #items = new Map<string, Uint8Array>()
  #free: number

  constructor(budget: number) {
    this.#free = budget
  }

  get(key: string): Uint8Array | undefined {
    return this.#items.get(key)
  }

  set(key: string, bytes: Uint8Array): void {
    this.#delete(key)
    this.#items.set(key, bytes)
    this.#free -= bytes.length + ENTRY_BYTES
    for (const oldest of this.#items.keys()) {
      if (this.#free >= 0) break
      this.#delete(oldest)
    }
  }

  #delete(key: string): void {
    const bytes = this.#items.get(key)
    if (bytes && this.#items.delete(key)) this.#free += bytes.length + ENTRY_BYTES
  }
}

// Apart, so that a few large replies cannot push out the receipts.
const receipts = new Memory(8 * 2 ** 20)
const bodies = new Memory(4 * 2 ** 20)

/** A key says when it expires. What is kept today lasts until the end of tomorrow. */
const ticketsFor = (key: string): [today: string, yesterday: string] => {
  const midnight = now() - (now() % DAY)
  return [`${midnight + 2 * DAY}-${key}`, `${midnight + DAY}-${key}`]
}

/** A store that is down must not stand in the way of a post. */
const inStore = async <T>(user: StoreUser, work: () => Promise<T>): Promise<T | undefined> =>
  hasStore(user) ? work().catch((error) => void console.error(error)) : undefined

const fetchBytes = (user: StoreUser, ticket: string) =>
  inStore(user, async () => {
    const item = await fetchItem(user, ticket)
    return item ? new Uint8Array(await new Response(item as BodyInit).arrayBuffer()) : undefined
  })

/** The store comes first, since another process may have written after this one. */
const recall = async (user: StoreUser, memory: Memory, key: string) => {
  const tickets = ticketsFor(key)
  const stored = hasStore(user) ? await Promise.all(tickets.map((t) => fetchBytes(user, t))) : []
  return [...stored, ...tickets.map((ticket) => memory.get(ticket))].find(Boolean)
}

const keep = async (user: StoreUser, memory: Memory, key: string, bytes: Uint8Array) => {
  const [ticket] = ticketsFor(key)
  memory.set(ticket, bytes)
  await inStore(user, () => putItem(user, ticket, bytes))
}

const toBytes = (value: unknown) => new TextEncoder().encode(JSON.stringify(value))

const fromBytes = (bytes: Uint8Array | undefined) => {
  try {
    return bytes && JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    // The store gave back something other than what was put there.
    return undefined
  }
}

export const recallReceipt = async (user: StoreUser, key: string): Promise<Receipt | undefined> =>
  fromBytes(await recall(user, receipts, `${key}-receipt`))

export const keepReceipt = (user: StoreUser, key: string, receipt: Receipt): Promise<void> =>
  keep(user, receipts, `${key}-receipt`, toBytes(receipt))

export const recallBody = (user: StoreUser, id: string) => recall(user, bodies, `${id}-reply`)

export const keepBody = (user: StoreUser, id: string, body: Uint8Array): Promise<void> =>
  keep(user, bodies, `${id}-reply`, body)

const claimOn = (key: string) => ticketsFor(`${key}-claim`)[0]

/** Tells other processes that this one is acting on a post, and gives the way to take that back. */
export const claim = async (user: StoreUser, key: string): Promise<() => Promise<void>> => {
  const ticket = claimOn(key)
  await inStore(user, () => putItem(user, ticket, toBytes(now())))
  return () => inStore(user, () => removeItem(user, ticket))
}

export const isClaimed = async (user: StoreUser, key: string): Promise<boolean> =>
  hasStore(user) && fromBytes(await fetchBytes(user, claimOn(key))) > now() - CLAIM_SECONDS
