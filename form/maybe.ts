/** What any callback may return: a value now, or a promise of it. */
export type MaybePromise<T> = T | Promise<T>

/** One item or several. */
export type OneOrMany<T> = T | readonly T[]

export const toArray = <T>(items: OneOrMany<T> | null | undefined): readonly T[] =>
  items == null ? [] : Array.isArray(items) ? items : [items as T]

/** A lookup that a key such as `constructor` cannot fool. */
export const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined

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
