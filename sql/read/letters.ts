// Which characters are the same letter but for case and accents.

/** Unicode has no decomposition for a letter with a stroke. */
const RELATIVES: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ŧ: 't', ı: 'i', ς: 'σ' }

const lowerOf = (character: string): string => [...character.toLowerCase()][0] ?? character

const baseOf = (character: string): string => {
  // Phones type the curly one.
  if (character === '’') return "'"
  const lower = lowerOf(character)
  // Only these marks are accents. Those of Japanese or Hindi make another sound.
  const [, base = lower] = /^(.)[\u0300-\u036f]+$/u.exec(lower.normalize('NFD')) ?? []
  return /\p{L}/u.test(base) ? (RELATIVES[base] ?? base) : lower
}

/** Latin, Greek and Cyrillic, with their extensions, and the two apostrophes. */
const ALPHABETS = [
  [0x27, 0x27],
  [0x41, 0x52f],
  [0x1e00, 0x1fff],
  [0x2019, 0x2019],
] as const

let families: Map<string, string[]> | undefined

const gatherFamilies = () => {
  const gathered = new Map<string, string[]>()
  for (const [first, last] of ALPHABETS) {
    for (let code = first as number; code <= last; code++) {
      const character = String.fromCodePoint(code)
      const base = baseOf(character)
      gathered.set(base, [...(gathered.get(base) ?? []), character])
    }
  }
  return gathered
}

/** One character of a search, and every one that it is to find. */
export interface Letter {
  /** In lower case. */
  base: string
  spellings: readonly string[]
}

export type Accents = 'ignored' | 'asTyped'

export const lettersOf = (word: string, accents: Accents): Letter[] => {
  families ??= gatherFamilies()
  return [...word.normalize('NFC')].map((typed) => {
    const fold = accents === 'ignored' ? baseOf : lowerOf
    const base = fold(typed)
    const family = families?.get(baseOf(typed)) ?? []
    const spellings = [...new Set([typed, base, typed.toUpperCase(), ...family])]
    return {
      base,
      spellings: spellings.filter((one) => [...one].length === 1 && fold(one) === base),
    }
  })
}

export const isAscii = (text: string): boolean => /^\p{ASCII}*$/u.test(text)

export const codeOf = (character: string): number => character.codePointAt(0) ?? 0
