/** One item or several. */
export type OneOrMany<T> = T | readonly T[]

export const toArray = <T>(items: OneOrMany<T> | null | undefined): readonly T[] =>
  items == null ? [] : Array.isArray(items) ? items : [items as T]

/** A lookup that a key such as `constructor` cannot fool. */
export const own = <T>(record: Readonly<Record<string, T>> | undefined, key: string) =>
  record && Object.hasOwn(record, key) ? record[key] : undefined
