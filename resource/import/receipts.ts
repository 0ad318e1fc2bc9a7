// Remembers which uploads were confirmed, so that a double click or a reload imports nothing twice.
import type { FieldState } from '../../form/resolver/field-state.ts'
import { fetchItem, hasStore, putItem } from '../../form/storage/store.ts'
import type { Outcome } from './outcome.ts'

/** An outcome holds its failed rows, so fewer are kept than tickets. */
const KEPT_OUTCOMES = 10
const KEPT_TICKETS = 10_000

const dropOldest = (kept: Set<string> | Map<string, unknown>, limit: number) => {
  const [oldest] = kept.keys()
  if (oldest !== undefined && kept.size > limit) kept.delete(oldest)
}

/** Whether another process has taken this ticket. If not, it is now ours. */
const isTaken = async (form: FieldState, ticket: string): Promise<boolean> => {
  if (!hasStore(form)) return false
  const key = `${ticket}-import`
  if (await fetchItem(form, key)) return true
  await putItem(form, key, Uint8Array.of(1))
  return false
}

export class Receipts {
  readonly #tickets = new Set<string>()
  readonly #outcomes = new Map<string, Promise<Outcome | undefined>>()

  /** Saves unless this ticket has been used. A repeat waits for the first, and shares its outcome. */
  async once(ticket: string, form: FieldState, save: () => Promise<Outcome>) {
    const earlier = this.#outcomes.get(ticket)
    if (earlier || this.#tickets.has(ticket)) return { repeated: true, outcome: await earlier }
    const saving = isTaken(form, ticket).then((taken) => (taken ? undefined : save()))
    this.#outcomes.set(ticket, saving)
    this.#tickets.add(ticket)
    dropOldest(this.#outcomes, KEPT_OUTCOMES)
    dropOldest(this.#tickets, KEPT_TICKETS)
    try {
      const outcome = await saving
      return { repeated: !outcome, outcome }
    } catch (error) {
      // Only the store can have failed, before anything was saved.
      this.#outcomes.delete(ticket)
      this.#tickets.delete(ticket)
      throw error
    }
  }
}
