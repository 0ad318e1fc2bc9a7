import { Context } from 'hono'
import { expect, test } from 'vitest'
import { arrayRows } from './array-rows.ts'

const list = async (rows, query) => {
  const source = arrayRows(
    rows.map((row, id) => ({ id, ...row })),
    { key: 'id', search: ['a', 'b'] },
  )
  const whole = { text: '', filters: {}, orderBy: undefined, limit: 99, offset: 0, ...query }
  return (await source.list(whole, new Context(new Request('http://localhost/')))).map(({ a }) => a)
}

test('passes over the columns that a table’s pages withhold', async () => {
  const rows = [
    { a: 'x', b: 'y' },
    { a: 'y', b: 'x' },
  ]
  expect(await list(rows, { text: 'x', '~unsearched': ['b'] })).toEqual(['x'])
})

test.each([
  ['lee  ann', ['Ann']],
  ['sao paulo', ['São Paulo']],
  ['lodz', ['Łódź']],
  ['STRASSE', ['Łódź']],
  ['Lee, Ann', ['Ann']],
  ['o’neil', ["O'Neil"]],
  ["90's", ["O'Neil"]],
  ['annlee', []],
  ['ann paulo', []],
])('a search for %j finds %j', async (text, found) => {
  const rows = [
    { a: 'Ann', b: 'Lee' },
    { a: 'São Paulo', b: null },
    { a: "O'Neil", b: '90’s' },
    { a: 'Łódź', b: 'Straße' },
  ]
  expect(await list(rows, { text })).toEqual(found)
})

test.each([
  [['a2', 'A10', 'b', 'Évry', 'Z']],
  [['-2', '-1', '1.25', '1.5', '10']],
  [[-1, 0, 2n, 10]],
  [[new Date(2020, 5), new Date(2021, 0)]],
])('sorts %s either way, with blanks last', async (sorted) => {
  const rows = [null, ...sorted.slice(1), '', sorted[0]].map((a) => ({ a }))
  const by = (descending) => list(rows, { orderBy: { column: 'a', descending } })
  expect(await by(false)).toEqual([...sorted, null, ''])
  expect(await by(true)).toEqual([...sorted.toReversed(), null, ''])
})
