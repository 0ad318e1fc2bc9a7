import { expect, test } from 'vitest'
import { memorySpender } from './spent.ts'

test('a full memory refuses every ticket as old as one that it forgot', () => {
  // It holds about ten.
  const spend = memorySpender(4096)
  const seconds = Array.from({ length: 100 }, (_, at) => at + 1)
  expect(seconds.filter((second) => spend(`${second}`, second))).toEqual(seconds)
  expect(seconds.filter((second) => spend(`${second}`, second))).toEqual([])
  expect([spend('old', 1), spend('new', 101)]).toEqual([false, true])
})
