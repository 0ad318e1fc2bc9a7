import { expect, test, vi } from 'vitest'
import { field } from '../../index.ts'
import { editor } from '../../test/editor.ts'

const setUp = (
  lineOf = (options) => ({ track: field.chooser({ options }) }),
  more = () => ({}),
) => {
  const find = vi.fn(async (keys) => keys.map(Number).filter((key) => key < 500))
  const lines = Array.from({ length: 57 }, (_, i) => ({ track: i % 50, ...more(i) }))
  const fields = { lines: field.rows(lineOf({ search: () => [], find })) }
  return { find, form: editor(fields, { lines }) }
}

test('57 rows are drawn with one look-up, and saved with one', async () => {
  const { find, form } = setUp()
  const page = await form.open()
  expect(find.mock.calls.map(([keys]) => keys.length)).toEqual([50])
  find.mockClear()
  expect(await form.save(page)).toEqual({})
  expect(find).toHaveBeenCalledOnce()
  expect(form.saves[0].data.lines).toEqual(form.record.lines)
})

test('an edit looks up the choices that were sent, and then only the stored one that was replaced', async () => {
  const { find, form } = setUp()
  const page = await form.open()
  const { body } = page
  body.set(`lines.${page.rows('lines')[20]}.track`, '300')
  find.mockClear()
  expect((await form.open('/', { method: 'POST', body })).status).toBe(303)
  expect(find).toHaveBeenCalledTimes(2)
  expect(find.mock.calls[1][0]).toEqual(['20'])
})

test('rows with other parents are looked up apart', async () => {
  const album = field.select({ options: async () => ['A', 'B'] })
  const { find, form } = setUp(
    (options) => ({ album, track: field.chooser({ dependsOn: { album }, options }) }),
    (i) => ({ album: i % 2 ? 'B' : 'A' }),
  )
  await form.open()
  expect(find.mock.calls.map(([keys, { album }]) => [album, keys.length, keys[0]])).toEqual([
    ['A', 25, '0'],
    ['B', 25, '1'],
  ])
})

test('a look-up that fails fails the request', async () => {
  const { find, form } = setUp()
  find.mockRejectedValue(new Error('No database'))
  await expect(form.open()).rejects.toThrow('No database')
})
