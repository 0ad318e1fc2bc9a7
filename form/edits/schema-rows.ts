// A list's `schema` may strip keys, alter values, and drop or sort rows. Each row that it gives must
// still be saved as the stored row that it came from.
import { printOf } from '../../utils/same.ts'
import { dataKeyOf } from '../definition/plan.ts'
import type { FieldState } from '../resolver/field-state.ts'
import { pairUp } from './compare-rows.ts'

/** For each row of a schema's `output`, its place among `rows`, or -1 if the schema added it. */
export const rowsBehind = (list: FieldState, rows: FieldState[], output: unknown[]): number[] => {
  const { identity } = list.node
  const key = identity && dataKeyOf(identity)
  const given = Object.keys(Object(output[0]))
  const lookOf = (row: unknown) => {
    if (typeof row !== 'object' || !row) return printOf(row)
    const names = key && Object(row)[key] != null && given.includes(key) ? [key] : given
    return printOf(names.map((name) => Object(row)[name]))
  }
  const free = new Set(rows.keys())
  const found = new Map(
    pairUp(
      [...output.keys()],
      free,
      (at) => lookOf(output[at]),
      (at) => lookOf(rows[at]?.value),
    ),
  )
  const isInPlace = output.length === rows.length && [...found].every(([at, row]) => at === row)
  if (isInPlace) return [...output.keys()]
  const losesKeys = key && !given.includes(key) && found.size < output.length
  if (losesKeys && [...free].some((at) => rows[at]?.recordKey !== undefined)) {
    throw new Error(
      `The schema of "${list.name}" alters and rearranges its rows, and strips their key. Add "${key}" to it`,
    )
  }
  return output.map((_, at) => found.get(at) ?? -1)
}
