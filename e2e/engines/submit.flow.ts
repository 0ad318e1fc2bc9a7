import { expect, test } from './test.ts'

/** Presses Enter on Save, and again while the reply is held back. */
const saveTwice = async (tab, slowServer) => {
  await tab.fill('Name', 'Jam')
  await tab.tabTo('Save')
  await tab.idle()
  const { reached, release } = slowServer.hold()
  await tab.press('Enter')
  await reached
  await tab.press('Enter')
  release()
}

const savedIn = async (server, run) =>
  (await fetch(`${server.url}/fixtures/submit/saved?run=${run}`)).json()

test('a double submit makes one record', async ({ tab, server, slowServer }) => {
  const run = crypto.randomUUID()
  await tab.open(`/fixtures/submit?run=${run}`)
  await tab.navigate(() => saveTwice(tab, slowServer))
  expect(await tab.text('body')).toBe('Saved')
  expect(await savedIn(server, run)).toMatchObject([{ data: { name: 'Jam' } }])
})

test('a double submit by htmx makes one record', async ({ tab, server, slowServer }) => {
  const run = crypto.randomUUID()
  await tab.open(`/fixtures/submit/htmx?run=${run}`)
  await saveTwice(tab, slowServer)
  await expect.poll(() => tab.text('body')).toContain('Saved')
  await tab.idle()
  expect(await savedIn(server, run)).toMatchObject([{ data: { name: 'Jam' } }])
})

test('Enter does not wait for a total that is on its way', async ({ tab }) => {
  await tab.open(`/fixtures/unseen/${crypto.randomUUID()}/native/total`)
  await tab.fill('Quantity', '3')
  await tab.idle()
  await tab.navigate(() => tab.press('Enter'))
  expect(await tab.submitted()).toMatchObject({ quantity: 3, total: 300 })
})

const logOf = async (server, base) => (await fetch(`${server.url}${base}/log`)).json()

test('after a lost reply, Back, a reload and a second submit make one record', async ({
  tab,
  server,
}) => {
  const base = `/fixtures/repeats/${crypto.randomUUID()}`
  await tab.open(`${base}/native/leaves?lose=1`)
  await tab.fill('Name', 'Jam')
  await tab.follow('Submit')
  await tab.go(-1)
  await tab.reload()
  await expect.poll(() => tab.shown('Name')).toBe('Jam')
  await tab.follow('Submit')
  expect(await logOf(server, base)).toMatchObject({ posts: 2, saved: ['Jam'] })
})

test('a page that stays can send the same again', async ({ tab, server }) => {
  const base = `/fixtures/repeats/${crypto.randomUUID()}`
  await tab.open(`${base}/htmx/stays`)
  await tab.fill('Name', 'Jam')
  for (const saved of [['Jam'], ['Jam', 'Jam']]) {
    await tab.activate('Submit')
    await tab.idle()
    expect(await logOf(server, base)).toMatchObject({ saved })
  }
})

test('a saved value can be put back after Back', async ({ tab, server }) => {
  const base = `/fixtures/outdated/${crypto.randomUUID()}`
  await tab.open(`${base}/leaves`)
  await tab.fill('Title', 'B')
  await tab.follow('Submit')
  await tab.go(-1)
  await expect.poll(() => tab.shown('Title')).toBe('B')
  await tab.tabTo('Note')
  await tab.fill('Title', 'A')
  await tab.follow('Submit')
  expect(await (await fetch(`${server.url}${base}/record`)).json()).toMatchObject({ title: 'A' })
})
