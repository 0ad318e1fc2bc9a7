import { Hono } from 'hono'
import { useRequestContext } from 'hono/jsx-renderer'
import { expect, test } from 'vitest'
import { defineForm } from '../../index.ts'
import { mount } from '../../test/mount.ts'
import { arrayRows, defineGrid, defineRecordBrowser, Widget, widgetRoutes } from '../index.ts'
import { textOf } from './cell-text.ts'

const accounts = (key = 'id') => arrayRows([{ id: 1, iban: 'DE893000', name: 'Ann' }], { key })
const Masked = async ({ children }) => <b>…{children.slice(-4)}</b>
const iban = { label: 'IBAN', cell: (row) => <Masked>{row.iban}</Masked> }

const get = async (widget, query = '') => {
  const page = (c) => c.html(<Widget of={widget} c={c} />)
  return (await new Hono().get('/', widgetRoutes(widget), page).request(`/${query}`)).text()
}

const gridWith = (columns, options = {}) =>
  defineGrid('g', { caption: 'A', rows: accounts(), columns, download: true, ...options })

const DOWNLOAD = '?_widget=g&_part=download'

test('a cell’s text has no markup, and is blank if it cannot be drawn', async () => {
  expect(await textOf(<i title="a > b">{'<R&D> "x"'}</i>)).toBe('<R&D> "x"')
  const Path = () => <i>{useRequestContext().req.path}</i>
  expect(await textOf(<Path />)).toBe('')
})

test.each([
  [undefined, 'id\r\n1\r\n'],
  [true, 'id,IBAN\r\n1,DE893000\r\n'],
  ['only', 'id,IBAN\r\n1,DE893000\r\n'],
  [() => 'DE', 'id,IBAN\r\n1,DE\r\n'],
])('a column with a `cell` is downloaded only if it asks to be: %s', async (download, csv) => {
  expect(await get(gridWith({ iban: { ...iban, download } }), DOWNLOAD)).toBe(csv)
})

test('a masked key is not downloaded, nor does it stand in for a blank link', async () => {
  const options = { rows: accounts('iban'), rowLink: () => '/x' }
  const grid = gridWith({ note: { label: 'Note', cell: () => '' }, iban, name: 'Name' }, options)
  expect(await get(grid, DOWNLOAD)).toBe('Name\r\nAnn\r\n')
  expect(await get(grid)).toContain('<a href="/x">…3000</a>')
})

test('a row’s checkbox is named by what its first cell shows', async () => {
  const html = await get(gridWith({ iban }, { select: { buttons: { pay: 'Pay' } } }))
  expect(html).toContain('aria-label="Select …3000"')
})

test('a row’s link stands beside a first cell that has a link of its own', async () => {
  const name = { label: 'Name', cell: (row) => <a href="/ann">{row.name}</a> }
  expect(await get(gridWith({ name }, { rowLink: () => '/x' }))).toContain(
    '<th scope="row"><a href="/ann">Ann</a> <a href="/x">1</a></th>',
  )
})

test('a record browser’s menu shows what its column’s `cell` does', async () => {
  const options = { label: 'Account', rows: accounts(), menu: 'iban', columns: { iban } }
  const browser = defineRecordBrowser('a', options)
  for (const html of [
    await get(browser),
    await get(defineRecordBrowser('a', { ...options, preload: true })),
    (await mount(defineForm('f', { account: browser.field() })).get()).html,
  ]) {
    expect(html).toContain('>…3000</option>')
    expect(html).not.toContain('DE89')
  }
})
