const MOST_KEYS = 200
const LONGEST_KEY = 200

/** Caches by a key that a request may influence, such as a locale, so few keys are kept, and no long one. */
export const memoize = <T>(make: (key: string) => T): ((key: string) => T) => {
  const cache = new Map<string, T>()
  return (key) => {
    if (key.length > LONGEST_KEY) return make(key)
    if (!cache.has(key)) {
      if (cache.size >= MOST_KEYS) cache.clear()
      // A string that was cut out of a request's body would keep all of that body alive.
      const copy = [...key].join('')
      cache.set(copy, make(copy))
    }
    return cache.get(key) as T
  }
}
