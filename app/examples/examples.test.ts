import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { field } from '../../index.ts'

test('the page of every kind has them all', () => {
  const source = readFileSync('app/examples/kinds/every-kind.tsx', 'utf8')
  const calls = [...Object.keys(field).map((kind) => `field.${kind}(`), 'htmlArea(', 'treeField(']
  expect(calls.filter((call) => !source.includes(call))).toEqual([])
})
