import * as fc from 'fast-check'
import type { Context } from 'hono'
import { describe, expect, it, vi } from 'vitest'
import { noBudget } from '../../utils/budget.ts'
import { pathTo, type TreeNode, treeReader } from './nodes.ts'
import { toggled } from './open.ts'

const c = {} as Context
const leaf = (value: string | number): TreeNode => ({ value, label: String(value) })

describe('treeReader', () => {
  const sample = () => {
    const inA = vi.fn(() => [leaf(1), leaf(10)])
    const inB = vi.fn(() => [leaf(2)])
    const nodes = [
      { ...leaf('a'), children: inA, selectable: false },
      { ...leaf('b'), children: inB },
    ]
    return { inA, inB, tree: treeReader(nodes, c, noBudget()) }
  }

  it('calls the loaders on the way once each, and no others', async () => {
    const { inA, inB, tree } = sample()
    const [trail, branches] = await Promise.all([tree.trail('/a/10'), tree.unfold(['/a'])])
    expect(trail?.map((node) => node.value)).toEqual(['a', 10])
    expect(branches.map((branch) => branch.branches?.length)).toEqual([2, undefined])
    expect(inA).toHaveBeenCalledOnce()
    expect(inB).not.toHaveBeenCalled()
  })

  it.each(['', '/', 'b', '/a', '/a/2', '/a/01', '/a/1/', '/a/1/b', '/b//2'])(
    'finds nothing to select at %j',
    async (path) => expect(await sample().tree.trail(path)).toBeUndefined(),
  )

  it('tells any two values apart', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'/%2F é\n') }), { minLength: 1 }),
        async (values) => {
          const tree = treeReader(values.map(leaf), c, noBudget())
          for (const value of values) {
            expect(await tree.trail(pathTo('', value).trim())).toEqual([leaf(value)])
          }
        },
      ),
    ))

  it('stops in data that holds a cycle', async () => {
    const children = vi.fn((): TreeNode[] => [{ ...leaf('x'), children }])
    const tree = treeReader(children, c, noBudget())
    await tree.unfold(['/x'.repeat(1000)])
    expect(await tree.trail('/x'.repeat(1000))).toBeUndefined()
    expect(children.mock.calls.length).toBeLessThan(40)
  })
})

describe('toggled', () => {
  it('lists only the deepest open paths', () => {
    expect(toggled(['/a', '/ab'], '/a/1')).toEqual(['/ab', '/a/1'])
  })

  it('closes what is below a node and leaves its parent open', () => {
    expect(toggled(['/a/1/x', '/a/1/y'], '/a/1')).toEqual(['/a'])
    expect(toggled(['/a/1', '/a/2'], '/a/1')).toEqual(['/a/2'])
    expect(toggled(['/a/1'], '/a')).toEqual([])
  })

  it('closes the oldest of too many', () => {
    const open = Array.from({ length: 20 }, (_, index) => `/${index}`)
    expect(toggled(open, '/new')).toEqual([...open.slice(1), '/new'])
  })
})
