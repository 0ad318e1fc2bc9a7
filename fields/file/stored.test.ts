import { createStorage } from 'unstorage'
import { expect, test } from 'vitest'
import { defineForm, field, wizardRoutes } from '../../index.ts'
import { editor } from '../../test/editor.ts'
import { mount } from '../../test/mount.ts'
import { open } from '../../test/page.ts'

const storage = () => ({ store: createStorage(), secret: 'a secret for tests' })
const edit = (options, cv, more) =>
  editor({ name: field.text({ required: true }), cv: field.file(options) }, { name: 'A', cv }, more)

/** Leaves only these of the stored files ticked. */
const keeping = (page, ...positions) =>
  page.fill({ 'cv._stored': positions.map((i) => page.values('cv._shown')[i]) })

const attach = (page, ...names) => {
  const body = new FormData()
  for (const [name, value] of page.body) body.append(name, value)
  for (const name of names) body.append('cv', new File(['text'], name))
  return open(page.app, page.url, { method: 'POST', body })
}

test.each([
  ['cv.pdf', 'Keep cv.pdf<'],
  ['private/7/cv.pdf', 'Keep cv.pdf<'],
  ['https://files.example/my%20cv.pdf?signed=1', 'Open my cv.pdf in a new tab'],
  ['/files/100%.pdf', 'Keep 100%.pdf<'],
  [{ name: '<cv>.pdf', size: 2000, url: '/files/7' }, 'Keep &lt;cv&gt;.pdf (2 kB)'],
  [{ name: 'me.png', url: '/files/7' }, '<img src="/files/7"'],
  [new Uint8Array(2000), 'Keep the saved file (2 kB)'],
])('%o is shown, and keeping it is no change', async (cv, shown) => {
  const client = edit({}, cv)
  const page = await client.open()
  expect(page.html).toContain(shown)
  expect(await client.save(page, { name: 'B' })).toEqual({ name: 'B' })
  expect(client.saves[0].data).not.toHaveProperty('cv')
})

test('a URL that would run a script is no link, and a write-only file is not shown', async () => {
  expect((await edit({}, { name: 'a', url: 'javascript:1' }).open()).html).not.toContain('script:1')
  expect((await edit({ writeOnly: true }, 'cv.pdf').open()).html).not.toContain('cv.pdf')
})

test('a kept file is an answer, and a removed one is none', async () => {
  const client = edit({ required: true }, 'cv.pdf')
  expect(await client.change({})).toEqual({})
  expect((await keeping(await client.open()).submit()).errors).toEqual(['Choose a file for Cv'])
})

test('a removal outlasts a failed submit, and is null in the patch', async () => {
  const client = edit({}, 'cv.pdf')
  const failed = await keeping(await client.open()).submit({ name: '' })
  expect(await client.save(failed, { name: 'A' })).toEqual({ cv: null })
  expect(client.saves[0].changed).toEqual(['cv'])
})

test('a new file replaces the stored one, unless it is unticked again', async () => {
  const client = edit({}, 'cv.pdf', { form: storage() })
  const failed = async () => attach((await client.open()).fill({ name: '' }), 'new.txt')
  expect((await failed()).html).toContain('Use new.txt (0.1 kB) instead')
  expect(await client.save(failed(), { name: 'A', 'cv._kept': false })).toEqual({})
  expect((await client.save(failed(), { name: 'A' })).cv.name).toBe('new.txt')
})

test('a post removes only a file that its page showed', async () => {
  const client = edit({}, 'cv.pdf')
  const page = keeping(await client.open())
  client.record.cv = 'theirs.pdf'
  expect(await client.save(page)).toEqual({})
  const bare = mount(defineForm('f', { cv: field.file() }), { initial: () => ({ cv: 'cv.pdf' }) })
  await bare.post('')
  expect(bare.submits[0].submission.patch).toEqual({})
})

test('of several, the data and the patch have those that remain and then the new ones', async () => {
  const stored = [1, 2, 3].map((id) => ({ id, name: 'scan.pdf' }))
  const client = edit({ multiple: true }, stored)
  await attach(keeping(await client.open(), 0, 2), 'new.txt')
  const { data, patch } = client.saves[0]
  expect(data.cv).toEqual([stored[0], stored[2], expect.objectContaining({ name: 'new.txt' })])
  expect(patch.cv).toEqual(data.cv)
})

test('replacing a file that someone else has replaced is a conflict', async () => {
  const client = edit({}, 'old.pdf')
  const page = await client.open()
  client.record.cv = 'theirs.pdf'
  const conflict = await attach(page, 'mine.txt')
  expect(conflict.errors).toContain('They changed Cv to “theirs.pdf”')
  expect((await attach(conflict, 'mine.txt')).status).toBe(303)
})

test('what remains is given as it is stored, and the last removal leaves an empty list', async () => {
  const fromStored = (keys) => keys.map((key) => ({ name: `${key}.pdf`, url: `/files/${key}` }))
  const client = edit({ multiple: true, fromStored }, ['a', 'b'])
  expect(await client.save(keeping(await client.open(), 1))).toEqual({ cv: ['b'] })
  expect(await client.save(keeping(await client.open()))).toEqual({ cv: [] })
})

test('stored files count towards maxFiles, but may always stay', async () => {
  const client = edit({ multiple: true, maxFiles: 2 }, ['a', 'b', 'c'])
  expect(await client.change({})).toEqual({})
  expect((await attach(keeping(await client.open(), 0, 1), 'd')).errors).toHaveLength(1)
  expect((await attach(keeping(await client.open(), 0), 'd')).status).toBe(303)
})

test('a wizard carries a removal to its last page', async () => {
  const steps = [{ title: 'All', fields: ['name', 'cv'] }]
  const client = edit({}, 'cv.pdf', { routes: wizardRoutes, steps, form: storage() })
  expect((await (await client.open()).submit()).html).toContain('<dd>cv.pdf</dd>')
  expect(await client.save(keeping(await client.open()).submit())).toEqual({ cv: null })
})

test('a row keeps its stored file when its text is wiped, and counts towards min', async () => {
  const pages = field.rows({ note: field.text(), scan: field.file() }, { min: 1 })
  const client = editor({ pages }, { pages: [{ note: 'x', scan: 'a.pdf' }] })
  expect(await client.change({ 'pages.0.note': '' })).toEqual({
    pages: [{ note: null, scan: 'a.pdf' }],
  })
  const files = editor({ pages: field.rows(field.file(), { min: 1 }) }, { pages: ['a.pdf'] })
  expect(await files.change({})).toEqual({})
  expect(files.saves[0].data).toEqual({ pages: ['a.pdf'] })
})
