// What fields put in the app's store. Each key holds its own expiry, so sweeping reads no values.
import type { MaybePromise } from './maybe.ts'
import { expiryOf, now, type Ticket } from './seal.ts'
import { perRequest, type Store } from './settings.ts'
import type { FieldState } from './state.ts'

const PREFIX = 'hono-htmx-forms:'
const SWEEP_SECONDS = 600

const swept = new WeakMap<Store, number>()

/** Many drivers ignore `ttl`, unstorage's memory and fs among them. */
const sweep = async (store: Store): Promise<void> => {
  if (now() < (swept.get(store) ?? 0) + SWEEP_SECONDS) return
  swept.set(store, now())
  for (const key of (await store.getKeys?.(PREFIX)) ?? []) {
    const expired = key.startsWith(PREFIX) && expiryOf(key.slice(PREFIX.length)) <= now()
    if (expired) await store.removeItem(key)
  }
}

export const storeOf = ({ run, c }: FieldState): MaybePromise<Store | undefined> =>
  perRequest(run.settings.store, c)

export const fetchItem = (store: Store | undefined, ticket: Ticket) =>
  store?.getItemRaw(PREFIX + ticket)

export const putItem = async (store: Store, ticket: Ticket, bytes: Uint8Array): Promise<void> => {
  // Cloudflare KV refuses a ttl under a minute.
  await store.setItemRaw(PREFIX + ticket, bytes, { ttl: Math.max(expiryOf(ticket) - now(), 60) })
  await sweep(store).catch(console.error)
}
