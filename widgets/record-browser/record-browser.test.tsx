import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { contextWith } from '../../test/context.ts'
import { Widget, widgetRoutes } from '../live/widget.tsx'
import { arrayRows } from '../row-sources/array-rows.ts'
import { defineRecordBrowser } from './record-browser.tsx'

const browser = (count: number, options: { default?: string; preload?: boolean } = {}) =>
  defineRecordBrowser('r', {
    label: 'Part',
    rows: arrayRows(
      Array.from({ length: count }, (_, id) => ({
        id,
        name: `Part ${id}`,
        cost: '1200.50',
        sold: true,
      })),
      { key: 'id', search: ['name'] },
    ),
    menu: 'name',
    columns: { id: 'No.', cost: { label: 'Cost', numeric: true }, sold: 'Sold' },
    ...options,
  })

const html = async (widget: ReturnType<typeof browser>, query = '') => {
  const app = new Hono().get('/', widgetRoutes(widget), (c) => c.html(<Widget of={widget} c={c} />))
  return (await app.request(`/?${query}`)).text()
}
const shown = async (...args: Parameters<typeof html>) =>
  [...(await html(...args)).matchAll(/No\.<\/dt><dd>(\d+)/g)].map(([, id]) => Number(id))

test('starts with the first row, or the default, and the URL beats both', async () => {
  expect(await shown(browser(5))).toEqual([0])
  expect(await shown(browser(5, { defaultLabel: 'Part 3' }))).toEqual([3])
  expect(await shown(browser(5, { defaultLabel: 'Gone' }))).toEqual([0])
  expect(await shown(browser(5, { defaultLabel: 'Part 3' }), 'r=0')).toEqual([0])
})

test('writes decimals and booleans for people', async () => {
  expect(await html(browser(1))).toMatch(/<dd>1,200\.50<.*<dd>Yes</)
})

test('says when a key is unknown or there are no rows', async () => {
  expect(await html(browser(5), 'r=1abc')).toContain('That record was not found')
  expect(await html(browser(5), 'r=9&_widget=r&_part=record')).toContain('was not found')
  expect(await html(browser(0))).toContain('No rows to show')
})

test('reaches rows beyond the end of a long menu', async () => {
  const long = browser(700, { defaultLabel: 'Part 650' })
  expect(await html(long)).toMatch(/type="search".*The menu shows only the first 500/)
  expect(await shown(long)).toEqual([650])
  expect(await html(long, 'r=699')).toContain('<option value="699" selected')
  expect(await shown(long, 'r=3&r.q=part+68')).toEqual([68])
})

test('preloads a small table, but not a large one', async () => {
  expect(await shown(browser(100, { preload: true }))).toHaveLength(100)
  expect(await shown(browser(101, { preload: true }))).toHaveLength(1)
})

test('looks a row up by its exact key', async () => {
  expect(await browser(5).find(2, contextWith())).toMatchObject({ name: 'Part 2' })
  expect(await browser(5).find('02', contextWith())).toBeUndefined()
})

test('rows without their key are an error, and never taken for one another', async () => {
  const rows = arrayRows([{ name: 'a' }, { name: 'b' }], { key: 'id' })
  const widget = defineRecordBrowser('r', { label: 'Part', rows, menu: 'name', columns: {} })
  await expect(widget.find(undefined, contextWith())).rejects.toThrow('lacks its key, "id"')
})
