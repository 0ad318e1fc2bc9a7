/**
 * Counts what one request draws, in characters of markup. What is held in order to draw, such as a
 * row's fields or a loader's list, counts as the markup that takes as much memory.
 */
export class Budget {
  limit: number
  spent = 0
  readonly #refusal: (limit: number) => Error
  #error: Error | undefined

  constructor(limit: number, refusal: (limit: number) => Error) {
    this.limit = limit
    this.#refusal = refusal
  }

  get left(): number {
    return this.limit - this.spent
  }

  /** Throws if the limit has been passed. */
  check(): void {
    if (this.left >= 0) return
    this.#error ??= this.#refusal(this.limit)
    throw this.#error
  }

  spend(size: number): void {
    this.spent += size
    this.check()
  }

  /** Gives what `draw` does, and spends its length, less what its parts have spent on the way. */
  draw(draw: () => string): string {
    const before = this.spent
    const html = draw()
    this.spent = Math.max(this.spent, before + html.length)
    this.check()
    return html
  }
}

/** For input that comes from no page, and so draws nothing. */
export const noBudget = (): Budget => new Budget(Infinity, () => new RangeError())
