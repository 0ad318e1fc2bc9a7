// Finds a record's row in the list, however the list's source narrows its rows.
import type { Context } from 'hono'
import { type Upcoming, upcomingIn } from '../form/records/upcoming.ts'
import { slot } from '../utils/slot.ts'
import type { AnyGrid } from '../widgets/grid/grid.tsx'
import { readState } from '../widgets/grid/state.ts'
import { viewOf } from '../widgets/live/view.ts'
import { type AnyRow, findRows, keyOf, type RowSource } from '../widgets/row-sources/source.ts'

export const rowFinder = (grid: AnyGrid, rows: RowSource<AnyRow>) => {
  const plan = grid['~plan']
  const unfiltered = Object.fromEntries(Object.keys(plan.filters ?? {}).map((name) => [name, null]))

  const find = async (keys: readonly string[], c: Context) => {
    const found = await findRows(rows, keys, unfiltered, c)
    if (plan.filters && found.length < keys.length) {
      // A filter may also bring rows in, such as archived ones. The list's links carry its filters.
      const { filters } = await readState(plan, await viewOf(grid, c), c)
      found.push(...(await findRows(rows, keys, filters, c)))
    }
    return new Map(found.map((row) => [keyOf(rows, row), row]))
  }

  const batches = slot<Upcoming, Map<string, AnyRow>>()

  /** An import says which keys are to come, and they are looked up together. */
  const findAhead = async (key: string, c: Context) => {
    const upcoming = upcomingIn(c)
    if (!upcoming) return undefined
    if (!batches.get(upcoming)) batches.set(upcoming, await find([...upcoming.keys], c))
    return batches.get(upcoming)?.get(key)
  }

  // A page asks twice: whether it may show the record, and for its title.
  const latest = slot<Context, Map<string, AnyRow>>()

  return async (key: string, c: Context): Promise<AnyRow | undefined> => {
    const known = latest.get(c)?.get(key) ?? (await findAhead(key, c))
    if (known) return known
    const found = await find([key], c)
    latest.set(c, found)
    return found.get(key)
  }
}
