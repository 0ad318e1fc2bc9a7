// Uses a ticket up, and tells whether it was still unused. Each way notes the ticket before it
// awaits anything, so of copies that reach a process together one passes.
import type { Ticket } from '../../form/storage/signing.ts'
import { fetchItem, putItem, type StoreUser } from '../../form/storage/store.ts'
import { Memory } from '../../utils/memory.ts'

/** A store has no lock, and these tickets are between its read and its write. */
const inTransit = new Set<Ticket>()

export const spendInStore = async (user: StoreUser, ticket: Ticket): Promise<boolean> => {
  if (inTransit.has(ticket)) return false
  inTransit.add(ticket)
  try {
    if (await fetchItem(user, ticket)) return false
    await putItem(user, ticket, Uint8Array.of(1))
    return true
  } catch (error) {
    // A store that is down lets nobody through, and costs nobody what they typed.
    console.error(error)
    return false
  } finally {
    inTransit.delete(ticket)
  }
}

/** For an app with no store. It keeps about `budget` bytes of tickets. */
export const memorySpender = (budget: number) => {
  /** A ticket that was issued no later than this may have been used, and then forgotten. */
  let forgottenUpTo = 0
  const spent = new Memory<string>(budget, (issued) => {
    forgottenUpTo = Math.max(forgottenUpTo, Number(issued))
  })

  return (ticket: Ticket, issued: number): boolean => {
    if (issued <= forgottenUpTo || spent.find([ticket])) return false
    spent.set(ticket, `${issued}`)
    return true
  }
}
