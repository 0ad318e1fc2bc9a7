// Back with the back/forward cache on, which brings back the very page that was left. Playwright
// turns that cache off and loses track of a page from it, so these go through Chromium's protocol.
import { expect, test } from './support/test.ts'

test.use({ pageCache: true, reuseContext: false })

const drive = async (page, url) => {
  await page.goto(url)
  const session = await page.context().newCDPSession(page)
  await session.send('Page.enable')
  const navigations = []
  session.on('Page.frameNavigated', ({ type }) => navigations.push(type))
  const run = async (expression) =>
    (await session.send('Runtime.evaluate', { expression }).catch(() => ({}))).result?.value
  const untilShown = (text) =>
    expect
      .poll(() => run(`document.readyState === 'complete' ? document.body.innerText : ''`))
      .toContain(text)
  return {
    async save(name, text) {
      await run(`document.querySelector('[name=${name}]').focus()`)
      await run('document.activeElement.select()')
      await session.send('Input.insertText', { text })
      await session.send('Input.dispatchKeyEvent', { type: 'keyDown', key: 'Enter', text: '\r' })
      await untilShown('Saved')
    },
    async back() {
      await run('history.back()')
      await untilShown('Submit')
      expect(navigations.at(-1)).toBe('BackForwardCacheRestore')
    },
  }
}

for (const way of ['native', 'htmx']) {
  test(`a cached page that repeats a ${way} submit makes one record`, async ({ page, request }) => {
    const base = `/fixtures/repeats/${crypto.randomUUID()}`
    const tab = await drive(page, `${base}/${way}/leaves`)
    await tab.save('name', 'Jam')
    await tab.back()
    await tab.save('name', 'Jam')
    const log = await (await request.get(`${base}/log`)).json()
    expect(log).toMatchObject({ posts: 2, saved: ['Jam'] })
  })
}
