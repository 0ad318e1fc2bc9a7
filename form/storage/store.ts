// What forms put in the app's store. Each key holds its own expiry, so sweeping reads no values.

import { keepAlive } from '../../utils/keep-alive.ts'
import { perRequest, type Store } from '../definition/settings.ts'
import type { FieldState, Run } from '../resolver/field-state.ts'
import { expiryOf, now, type Ticket } from './signing.ts'
import { readRaw, writeRaw } from './text-store.ts'

/** A field, or a form that has yet to be resolved. */
export type StoreUser = Pick<FieldState, 'c' | 'node'> & { run: Pick<Run, 'settings'> }

const PREFIX = 'hono-htmx-forms:'
const SWEEP_SECONDS = 600

/** When each store, and any store of each field, was last swept. */
const swept = new WeakMap<object, number>()

/** A store made from the context is a new object on each request, so it goes by its field's turn. */
const takeTurn = (store: Store, { node }: StoreUser): boolean => {
  const last = swept.get(store) ?? swept.get(node) ?? 0
  const isDue = now() >= last + SWEEP_SECONDS
  swept.set(store, isDue ? now() : last)
  if (isDue) swept.set(node, now())
  return isDue
}

/** Many drivers ignore `ttl`, unstorage's memory and fs among them. */
const sweep = async (store: Store): Promise<void> => {
  for (const key of (await store.getKeys?.(PREFIX)) ?? []) {
    const expired = key.startsWith(PREFIX) && expiryOf(key.slice(PREFIX.length)) <= now()
    if (expired) await store.removeItem(key)
  }
}

export const hasStore = ({ run }: StoreUser): boolean => Boolean(run.settings.store)

const storeOf = async ({ run, c }: StoreUser): Promise<Store> => {
  const store = await perRequest(run.settings.store, c)
  if (!store) throw new Error('The `store` setting gave no store')
  return store
}

/** What is kept under a ticket, which need not be what was put there. Throws if the store fails. */
export const fetchItem = async (field: StoreUser, ticket: Ticket): Promise<unknown> => {
  const item = await readRaw(await storeOf(field), PREFIX + ticket)
  // unstorage's fs driver returns its errors.
  if (item instanceof Error) throw item
  return item
}

/** Throws if the store fails. */
export const putItem = async (field: StoreUser, ticket: Ticket, bytes: Uint8Array) => {
  const store = await storeOf(field)
  // Cloudflare KV refuses a ttl under a minute.
  await writeRaw(store, PREFIX + ticket, bytes, Math.max(expiryOf(ticket) - now(), 60))
  if (takeTurn(store, field)) keepAlive(field.c, sweep(store).catch(console.error))
}

/** Throws if the store fails. */
export const removeItem = async (field: StoreUser, ticket: Ticket): Promise<void> => {
  await (await storeOf(field)).removeItem(PREFIX + ticket)
}
