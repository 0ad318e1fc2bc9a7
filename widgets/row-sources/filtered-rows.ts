// Some of a source's rows, for a source that cannot be given a condition and so must be read through.
import type { Context } from 'hono'
import { type AnyRow, batchesOf, keyOf, type RowQuery, type RowSource } from './source.ts'

/** Gives those of the keys whose rows are to be kept. */
type Filter = (keys: readonly string[], c: Context) => Promise<ReadonlySet<string>>

/** How far the source has been read: its next row follows `after`, and is at `offset`. */
type Place = Pick<RowQuery, 'after' | 'offset'>

const START: Place = { after: undefined, offset: 0 }

export const filteredRows = (source: RowSource<AnyRow>, filter: Filter): RowSource<AnyRow> => {
  const keptOf = async (rows: readonly AnyRow[], c: Context) => {
    const keys = rows.map((row) => keyOf(source, row))
    const kept = keys.length > 0 ? await filter(keys, c) : new Set<string>()
    return new Set(rows.filter((row) => kept.has(keyOf(source, row))))
  }

  /** Each row that is kept, as the place just after it. */
  async function* placesIn(query: Omit<RowQuery, 'limit'>, c: Context) {
    let { offset } = query
    for await (const rows of batchesOf(source, query, c)) {
      const kept = await keptOf(rows, c)
      for (const row of rows) {
        offset++
        if (kept.has(row)) yield { after: row, offset }
      }
    }
  }

  // A download asks for batch after batch, and must not start again for each.
  const reached = new WeakMap<Context, Place>()

  const list = async (query: RowQuery, c: Context) => {
    const last = reached.get(c)
    const start = last && last.after === query.after ? last : START
    let toSkip = start === START ? query.offset : 0
    const rows: AnyRow[] = []
    for await (const place of placesIn({ ...query, ...start }, c)) {
      if (toSkip-- > 0) continue
      reached.set(c, place)
      if (rows.push(place.after) === query.limit) break
    }
    return rows
  }

  const count = async (query: Pick<RowQuery, 'text' | 'filters'>, c: Context) => {
    let total = 0
    for await (const _ of placesIn({ ...query, orderBy: undefined, ...START }, c)) total++
    return total
  }

  return {
    key: source.key,
    list,
    find: async (keys, filters, c) => [...(await keptOf(await source.find(keys, filters, c), c))],
    ...(source.count && { count }),
  }
}
