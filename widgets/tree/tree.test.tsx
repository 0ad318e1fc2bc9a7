import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { Widget } from '../live/widget.tsx'
import type { TreeNode } from './nodes.ts'
import { defineTree } from './tree.tsx'

const keyOf = (at: number) => `${`${at}`.padStart(8, '0')}-7c1e-4b5a-9f3d-2a6e8c0b4d71`

const level = (keys: number[], above = ''): TreeNode[] =>
  keys.map((at) => ({
    value: keyOf(at),
    label: `${above}${at}`,
    children: () => level(upTo(30), `${above}${at}.`),
  }))

const upTo = (length: number) => Array.from({ length }, (_, at) => at)

const pageAt = async (url: string, roots = upTo(30)) => {
  const tree = defineTree('t', { label: 'Tree', nodes: level(roots) })
  const app = new Hono().get('/', (c) => c.html(<Widget of={tree} c={c} />))
  return (await app.request(url)).text()
}

const openOn = (page: string) =>
  [...page.matchAll(/>Collapse ([\d.]+)</g)].map(([, label]) => label)

const hrefOf = (page: string, words: string) => {
  const link = page.split('<a ').find((each) => each.includes(`>${words}<`)) ?? ''
  return (/href="([^"#]*)/.exec(link)?.[1] ?? '').replaceAll('&amp;', '&')
}

const threeDeep = (branches: number) =>
  `/?${upTo(branches)
    .map((at) => `t.open=${`/${keyOf(at)}`.repeat(3)}`)
    .join('&')}`

test('a node takes little more with 20 branches open than with two', async () => {
  const sizeOfNode = async (branches: number) => {
    const page = await pageAt(threeDeep(branches))
    return page.length / (30 + branches * 90)
  }
  expect(await sizeOfNode(20)).toBeLessThan(2 * (await sizeOfNode(2)))
})

test('paths in full open their branches, and each link keeps them open', async () => {
  const page = await pageAt(threeDeep(2))
  const open = ['0', '0.0', '0.0.0', '1', '1.1', '1.1.1']
  expect(openOn(page)).toEqual(open)
  expect(openOn(await pageAt(hrefOf(page, '5')))).toEqual(open)
  expect(openOn(await pageAt(hrefOf(page, 'Expand 5')))).toEqual([...open, '5'])
  expect(openOn(await pageAt(hrefOf(page, 'Collapse 0.0')))).toEqual(['0', '1', '1.1', '1.1.1'])
})

test('a branch stays open while its siblings come and go', async () => {
  const href = hrefOf(await pageAt('/'), 'Expand 5')
  expect(openOn(await pageAt(href, [40, 41, 5, 2]))).toEqual(['5'])
})

test('each of thousands of siblings has a link of its own', async () => {
  const page = await pageAt('/', upTo(2000))
  expect(new Set(page.match(/href="[^"#]*open=[^"#]+/g)).size).toBe(2000)
})
