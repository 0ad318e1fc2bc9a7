/** Caches by a key that a request may influence, such as a locale, so the cache is bounded. */
export const memoize = <T>(make: (key: string) => T, limit = 200): ((key: string) => T) => {
  const cache = new Map<string, T>()
  return (key) => {
    if (!cache.has(key)) {
      if (cache.size >= limit) cache.clear()
      cache.set(key, make(key))
    }
    return cache.get(key) as T
  }
}
