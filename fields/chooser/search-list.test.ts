import { expect, test } from 'vitest'
import { searchList } from './search-list.ts'

const list = [
  'Colima',
  'La Lima',
  'Limassol',
  'Lima',
  'São Paulo',
  'Łódź',
  'Tromsø',
  'İzmir',
  'Gießen',
]

test.each([
  ['lima', ['Lima', 'Limassol', 'La Lima', 'Colima']],
  ['  PAUL  sao', ['São Paulo']],
  ['lodz', ['Łódź']],
  ['tromso', ['Tromsø']],
  ['izmir', ['İzmir']],
  ['giessen', ['Gießen']],
  ['lima paulo', []],
  ['.*', []],
  ['', list],
])('%j finds %j', (text, found) => {
  expect(searchList(list, text)).toEqual(found)
  expect(searchList(Object.freeze([...list]), text)).toEqual(found)
})
