/** About what a map spends on an entry, beside its bytes. */
const ENTRY_BYTES = 400

/** Holds about `budget` bytes at most, by forgetting the older half whenever the newer one is full. */
export class Memory<Item extends string | Uint8Array> {
  readonly #half: number
  readonly #onForget: ((item: Item) => void) | undefined
  #older = new Map<string, Item>()
  #newer = new Map<string, Item>()
  #used = 0

  constructor(budget: number, onForget?: (item: Item) => void) {
    this.#half = budget / 2
    this.#onForget = onForget
  }

  find(keys: string[]): Item | undefined {
    const items = keys.map((key) => this.#newer.get(key) ?? this.#older.get(key))
    return items.find((item) => item !== undefined)
  }

  set(key: string, item: Item): void {
    const size = item.length + ENTRY_BYTES
    if (this.#used + size > this.#half) {
      if (this.#onForget) this.#older.forEach(this.#onForget)
      this.#older = this.#newer
      this.#newer = new Map()
      this.#used = 0
    }
    this.#newer.set(key, item)
    this.#used += size
  }
}
