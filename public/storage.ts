// The tab's storage. If it is blocked or full, there is still what the browser itself restores.

/** Without a value, it forgets the key. */
export const store = (key: string, value?: unknown): void => {
  try {
    // First, so that an older value does not outlive one that there is no room for.
    sessionStorage.removeItem(key)
    if (value) sessionStorage.setItem(key, JSON.stringify(value))
  } catch {}
}

/** Gives nothing for a key that is missing. */
export const stored = <T>(key: string): T | undefined => {
  try {
    return JSON.parse(sessionStorage[key])
  } catch {}
}

export const storedKeys = (): string[] => {
  try {
    return Object.keys(sessionStorage)
  } catch {
    return []
  }
}
