/** A short stand-in for a value, by which to tell whether another is the same. */
export const hashOf = (value: unknown): string => {
  let hash = 0
  for (const char of JSON.stringify(value)) {
    hash = Math.imul(hash ^ (char.codePointAt(0) as number), 0x85ebca6b)
    hash ^= hash >>> 15
  }
  return (hash >>> 0).toString(36)
}
