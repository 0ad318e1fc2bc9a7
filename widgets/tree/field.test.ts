import { Hono } from 'hono'
import { describe, expect, it, vi } from 'vitest'
import { defineForm, field } from '../../index.ts'
import { mount } from '../../test/mount.ts'
import { treeField } from './field.tsx'

const teas = vi.fn(() => [{ value: 0, label: 'Green' }])
const nodes = [
  {
    value: 1,
    label: 'Drinks',
    selectable: false,
    children: [{ value: 2, label: 'Tea', children: teas }],
  },
  { value: 3, label: 'Bread' },
]
const form = (options = {}) => defineForm('f', { kind: treeField({ nodes, ...options }) })
const radios = (html: string) =>
  [...html.matchAll(/type="radio"[^>]* value="(.*?)"( checked)?/g)].map(
    ([, value, checked]) => value + (checked ? '*' : ''),
  )

describe('treeField', () => {
  it('draws the top level without calling a loader', async () => {
    teas.mockClear()
    expect(radios((await mount(form()).get()).html)).toEqual(['*', '/3'])
    expect(teas).not.toHaveBeenCalled()
  })

  it('gives the node’s own value and label', async () => {
    const client = mount(form({ required: true }))
    expect((await client.post({ kind: '/1/2/0' })).data).toEqual({ kind: 0 })
    expect(client.submits[0].submission.labels).toEqual({ kind: 'Green' })
    expect((await client.post({ kind: '2' })).data).toEqual({ kind: 2 })
  })

  it.each(['/1', '1', '/3/0', '/1/2/9', '/0', '0', '/1/2/00'])('refuses %j', async (kind) => {
    const { status, errors } = await mount(form()).post({ kind })
    expect([status, errors]).toEqual([422, ['Kind must be one of the options offered']])
  })

  it('is null when blank, or asks for a choice', async () => {
    expect((await mount(form()).post({ kind: '' })).data).toEqual({ kind: null })
    expect((await mount(form({ required: true })).post({})).errors).toEqual([
      'Make a choice for “Kind”',
    ])
  })

  it('keeps a choice whose branch is closed', async () => {
    const { html } = await mount(form()).post('kind=/1/2/0&kind._open=/1/2&_action=update')
    expect(radios(html)).toEqual(['', '/1/2/0*', '/3'])
    expect(html).toContain('Drinks › Tea › Green')
  })

  it('opens the way to a stored value, and saving it changes nothing', async () => {
    const client = mount(form({ ancestors: () => [1, 2] }), { initial: () => ({ kind: 0 }) })
    expect(radios((await client.get()).html)).toEqual(['', '/1/2', '/1/2/0*', '/3'])
    await client.post({ kind: '/1/2/0' })
    expect(client.submits[0].submission.changed).toEqual([])
  })

  it('finds a stored value in lists by itself, and never drops one behind a loader', async () => {
    const app = () => new Hono().onError((error, c) => c.text(error.message, 500))
    const edit = (kind: number) => mount(form(), { initial: () => ({ kind }) }, app()).get()
    expect(radios((await edit(2)).html)).toContain('/1/2*')
    expect((await edit(0)).html).toContain('Field "kind" needs `ancestors`')
  })

  it('checks a node against what its parent field offers', async () => {
    const shop = field.text()
    const kind = treeField({
      dependsOn: { shop },
      nodes: ({ shop }) => (shop === 'bakery' ? nodes.slice(1) : nodes),
    })
    const client = mount(defineForm('f', { shop, kind }))
    expect((await client.post({ shop: 'grocer', kind: '/1/2' })).status).toBe(200)
    expect((await client.post({ shop: 'bakery', kind: '/1/2' })).status).toBe(422)
    expect((await client.post({ shop: '', kind: '/3' })).status).toBe(422)
  })
})
