/** Nothing is greater than NaN, so a limit made from a missing variable would allow everything. */
export const checkedLimit = (name: string, limit: number): number => {
  if (typeof limit === 'number' && limit >= 0) return limit
  throw new RangeError(`\`${name}\` must be a number from 0 up, not the ${typeof limit} ${limit}`)
}
