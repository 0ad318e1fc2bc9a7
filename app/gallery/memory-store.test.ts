import { afterEach, expect, test, vi } from 'vitest'
import { memoryStore } from './memory-store.ts'

const bytes = (length) => new Uint8Array(length)
const held = (store, ...keys) => keys.filter((key) => store.getItemRaw(key))

afterEach(() => vi.useRealTimers())

test('forgets the oldest entries once it holds too many bytes', () => {
  const store = memoryStore({ maxBytes: 10 })
  for (const key of ['a', 'b', 'c']) store.setItemRaw(key, bytes(4))
  expect(held(store, 'a', 'b', 'c')).toEqual(['b', 'c'])
})

test('forgets the oldest entries once it holds too many', () => {
  const store = memoryStore({ maxEntries: 2 })
  for (const key of ['a', 'b', 'c']) store.setItemRaw(key, bytes(0))
  expect(held(store, 'a', 'b', 'c')).toEqual(['b', 'c'])
})

test('a value that was replaced, was removed or cannot fit takes no room', () => {
  const store = memoryStore({ maxBytes: 10 })
  store.setItemRaw('a', bytes(4))
  store.setItemRaw('b', bytes(6))
  store.setItemRaw('b', bytes(6))
  store.removeItem('b')
  store.setItemRaw('huge', bytes(11))
  store.setItemRaw('c', bytes(6))
  expect(held(store, 'a', 'b', 'huge', 'c')).toEqual(['a', 'c'])
})

test('an entry lasts for its ttl, in seconds', () => {
  vi.useFakeTimers()
  const store = memoryStore()
  store.setItemRaw('a', bytes(1), { ttl: 60 })
  vi.advanceTimersByTime(59_000)
  expect(held(store, 'a')).toEqual(['a'])
  vi.advanceTimersByTime(1000)
  expect(held(store, 'a')).toEqual([])
})
