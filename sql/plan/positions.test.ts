import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { positionsFor } from './positions.ts'

test.each([
  [
    [2, 1, 3],
    [1, 2, 3],
  ],
  [
    [2, 3, 1],
    [2, 3, 4],
  ],
  [
    [undefined, 1, 2],
    [1, 2, 3],
  ],
  [
    [30, 10, 20],
    [5, 10, 20],
  ],
  [
    [0, 0, 0],
    [0, 1, 2],
  ],
])('%j becomes %j', (current, expected) => {
  expect(
    positionsFor(
      current,
      current.filter((position) => position !== undefined),
    ),
  ).toEqual(expected)
})

test('positions always rise, and stay whole and no lower than they were allowed to be', () => {
  const lists = fc.array(fc.option(fc.integer({ min: 0, max: 30 }), { nil: undefined }))
  const property = fc.property(lists, (current) => {
    const stored = current.filter((position) => position !== undefined)
    const positions = positionsFor(current, stored)
    const lowest = stored.length > 0 ? Math.min(1, ...stored) : 0
    expect(positions).toHaveLength(current.length)
    positions.forEach((position, place) => {
      expect(Number.isInteger(position)).toBe(true)
      expect(position).toBeGreaterThan(positions[place - 1] ?? lowest - 1)
    })
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
