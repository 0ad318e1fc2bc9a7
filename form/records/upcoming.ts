// An import loads its records one by one. It says here which are to come, so that a store can read
// them together.
import type { Context } from 'hono'
import type { Values } from '../../utils/same.ts'

export interface Upcoming {
  keys: ReadonlySet<string>
  /** The records that a store has read ahead, until the import takes them. */
  found: Values[]
}

const announced = new WeakMap<Context, Upcoming>()

export const upcomingIn = (c: Context): Upcoming | undefined => announced.get(c)

/** While `work` runs, which must write nothing, a record may come from an earlier reading. */
export const withUpcoming = async (
  c: Context,
  keys: readonly string[],
  work: (upcoming: Upcoming) => Promise<void>,
): Promise<void> => {
  const upcoming: Upcoming = { keys: new Set(keys), found: [] }
  announced.set(c, upcoming)
  try {
    await work(upcoming)
  } finally {
    announced.delete(c)
  }
}
