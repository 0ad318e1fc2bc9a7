// Some of unstorage's drivers hold only text, Workers KV among them. Without Node's Buffer, its own
// base64 overflows the stack on a file of a few hundred kilobytes. This writes the same format.
import type { Store } from '../definition/settings.ts'

interface Unstorage extends Store {
  getMount(key: string): { driver: Partial<Store> }
  getItem(key: string): Promise<unknown>
  setItem(key: string, value: string, options?: { ttl?: number }): Promise<unknown>
}

const MARK = 'base64:'

/** A multiple of three, so that the pieces join without padding. */
const PIECE_BYTES = 3 * 4096

const encode = (bytes: Uint8Array): string => {
  let text = MARK
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    text += btoa(String.fromCharCode(...bytes.subarray(at, at + PIECE_BYTES)))
  }
  return text
}

const decode = (text: string): Uint8Array => {
  const binary = atob(text.slice(MARK.length))
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at))
}

const holdsOnlyText = (store: Store & Partial<Unstorage>, key: string): store is Unstorage =>
  store.getMount !== undefined && !store.getMount(key).driver.setItemRaw

export const readRaw = async (store: Store, key: string): Promise<unknown> => {
  if (!holdsOnlyText(store, key)) return store.getItemRaw(key)
  const item = await store.getItem(key)
  return typeof item === 'string' && item.startsWith(MARK) ? decode(item) : item
}

export const writeRaw = async (store: Store, key: string, bytes: Uint8Array, ttl: number) =>
  holdsOnlyText(store, key)
    ? store.setItem(key, encode(bytes), { ttl })
    : store.setItemRaw(key, bytes, { ttl })
