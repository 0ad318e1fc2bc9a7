// A program may never look at what `record.save` gave. Its refusal must not end in "Saved" even so.

import type { Context } from 'hono'
import { headersOf, restoreHeaders } from '../../utils/reply-headers.ts'
import { slot } from '../../utils/slot.ts'
import type { Invalid } from '../validation/invalid.ts'

/** The record's key, or what `onSubmit` should return instead. */
export type Saved<Key> = { key: Key; refusal?: undefined } | { key?: undefined; refusal: Invalid }

interface Watch {
  writes: Promise<unknown>[]
  unread: Set<Invalid>
  /** The reply's headers as they were before the first write. */
  headers?: Headers
}

const watches = slot<Context, Watch>()

/** The result of a save or a removal, which takes note of whether its refusal is read. */
export const watched = <Key>(c: Context, write: Promise<Saved<Key>>): Promise<Saved<Key>> => {
  const watch = watches.get(c)
  if (!watch) return write
  watch.headers ??= headersOf(c)
  const result = write.then((saved) => {
    const { refusal } = saved
    if (!refusal) return saved
    watch.unread.add(refusal)
    return {
      get refusal() {
        watch.unread.delete(refusal)
        return refusal
      },
    }
  })
  watch.writes.push(result)
  return result
}

/** What the author's `handler` gives, unless one of its writes was refused and it never looked. */
export const orUnreadRefusal = async <Outcome>(
  c: Context,
  handler: () => Outcome,
): Promise<Awaited<Outcome> | Invalid> => {
  const watch: Watch = { writes: [], unread: new Set() }
  watches.set(c, watch)
  const [handled] = await Promise.allSettled([(async () => handler())()])
  // The handler may have forgotten to wait for one.
  if (watch.writes.length > 0) await Promise.allSettled(watch.writes)
  watches.set(c, undefined)
  const [unread] = watch.unread
  // Going on without the record's key may well have made the handler throw.
  if (unread) {
    restoreHeaders(c, watch.headers as Headers)
    return unread
  }
  if (handled.status === 'rejected') throw handled.reason
  return handled.value as Awaited<Outcome>
}
