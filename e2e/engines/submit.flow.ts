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
