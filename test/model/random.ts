/** Choices that the same seed makes again (mulberry32). */
export const randomFrom = (seed: number) => {
  let state = seed
  const fraction = () => {
    state = (state + 0x6d2b79f5) | 0
    let bits = Math.imul(state ^ (state >>> 15), 1 | state)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), 61 | bits)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
  const between = (least: number, most: number) =>
    least + Math.floor(fraction() * (most - least + 1))
  let words = 0
  return {
    between,
    chance: (odds: number) => fraction() < odds,
    pick: <T>(items: readonly T[]): T => items[between(0, items.length - 1)],
    /** A text that nobody has typed before. */
    word: () => `w${++words}`,
  }
}

export type Random = ReturnType<typeof randomFrom>
