/** The places in `values` of a longest run that never falls, and of those the lowest. */
const longestRise = (values: readonly (number | undefined)[]): number[] => {
  interface Link {
    place: number
    value: number
    previous: Link | undefined
  }
  // The lowest end of a run of each length.
  const ends: Link[] = []
  values.forEach((value, place) => {
    if (value === undefined) return
    const length = ends.findLastIndex((end) => end.value <= value) + 1
    ends[length] = { place, value, previous: ends[length - 1] }
  })
  const places: number[] = []
  for (let link = ends.at(-1); link; link = link.previous) places.unshift(link.place)
  return places
}

/**
 * The positions for a list in its new order, given those that its rows have (a new row has none)
 * and all that were `stored`. A count from 0 stays one. Otherwise as many rows as possible keep
 * theirs, and the rest go into the gaps.
 */
export const positionsFor = (
  current: readonly (number | undefined)[],
  stored: readonly (number | undefined)[],
): number[] => {
  const known = stored.filter((position) => position !== undefined).toSorted((a, b) => a - b)
  if (known.every((position, place) => position === place)) return current.map((_, place) => place)

  // Nothing goes below what a check on the column is likely to allow.
  const lowest = Math.min(1, Math.floor(known[0] as number))
  // A row can stay only if there is room for all the rows before it.
  const slack = current.map((position, place) =>
    position !== undefined && position - place >= lowest ? position - place : undefined,
  )
  const positions: number[] = []
  const last = () => positions.at(-1) ?? lowest - 1
  for (const place of longestRise(slack)) {
    const kept = current[place] as number
    const step = Math.floor((kept - last()) / (place - positions.length + 1))
    while (positions.length < place) positions.push(last() + step)
    positions.push(kept)
  }
  const gaps = known.slice(1).map((position, place) => position - (known[place] as number))
  const step = gaps.length > 0 ? Math.max(1, Math.floor(Math.min(...gaps))) : 1
  while (positions.length < current.length) positions.push(last() + step)
  return positions
}
