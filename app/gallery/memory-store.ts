import type { Store } from 'hono-htmx-forms'

const ONE_HOUR = 3600

/** A store for one process. When it is full, it forgets the oldest entries. */
export const memoryStore = ({ maxBytes = 32 * 2 ** 20, maxEntries = 10_000 } = {}): Store => {
  const entries = new Map<string, { value: Uint8Array; expires: number }>()
  let bytes = 0

  const removeItem = (key: string) => {
    bytes -= entries.get(key)?.value.byteLength ?? 0
    entries.delete(key)
  }

  return {
    removeItem,
    getItemRaw: (key) => {
      const entry = entries.get(key)
      return entry && entry.expires > Date.now() ? entry.value : null
    },
    setItemRaw: (key, value, { ttl = ONE_HOUR } = {}) => {
      removeItem(key)
      if (value.byteLength > maxBytes) return
      entries.set(key, { value, expires: Date.now() + ttl * 1000 })
      bytes += value.byteLength
      for (const oldest of entries.keys()) {
        if (bytes <= maxBytes && entries.size <= maxEntries) break
        removeItem(oldest)
      }
    },
  }
}
