// A form's files are all in memory at once, so they share one allowance and take turns at the store.
import type { Context } from 'hono'
import type { FieldState } from '../../form/resolver/field-state.ts'
import { slot } from '../../utils/slot.ts'

/** One request's files. It may be resolved several times, and still holds each file once. */
class Room {
  readonly #files = new Map<string, File>()
  #bytesLeft: number
  #lastJob: Promise<unknown> = Promise.resolve()
  /** A kept file has been turned away, so no more are worth reading from the store. */
  isFull = false

  constructor(bytes: number) {
    this.#bytesLeft = bytes
  }

  get(key: string): File | undefined {
    return this.#files.get(key)
  }

  /** Takes a file in, and tells whether it fits. */
  admit(key: string, file: File): boolean {
    if (this.#files.has(key)) return true
    if (file.size > this.#bytesLeft) return false
    this.#bytesLeft -= file.size
    this.#files.set(key, file)
    return true
  }

  /** Runs a job after those before it, since storing or reading a file makes copies of it. */
  inTurn<T>(job: () => T | Promise<T>): Promise<T> {
    const result = this.#lastJob.then(job)
    this.#lastJob = result.catch(() => {})
    return result
  }
}

const rooms = slot<Context, Room>()

export const roomOf = ({ run: { c, fileBytes } }: FieldState): Room => {
  // Input from no page has no limit, and may have no context.
  if (fileBytes === undefined) return new Room(Infinity)
  if (!rooms.get(c)) rooms.set(c, new Room(fileBytes))
  return rooms.get(c) as Room
}
