// The gallery has `secureHeaders()`. Under a name, it is plain HTTP to a browser, which then sends no
// `Sec-Fetch-Site`.
import { expect, idle, test, update } from '../e2e/support/test.ts'

test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({
        ...launchOptions,
        args: [
          ...launchOptions.args,
          '--host-resolver-rules=MAP *.test 127.0.0.1',
          '--no-proxy-server',
        ],
      }),
    { scope: 'worker' },
  ],
  reuseContext: false,
})

const under = (name, server, path) =>
  `${server.url.replace('127.0.0.1', name)}/fixtures/requests/${path}`

// Chromium says that it ignores two of the middleware's headers there.
test.beforeEach(({ allowErrors }) => allowErrors(/Cross-Origin-Opener-Policy/))

test('a form’s own posts are accepted on plain HTTP', async ({ page, server }) => {
  await page.goto(under('shop.test', server, 'payment'))
  await idle(page)
  await page.getByLabel('Card').fill('4111111111111234')
  await page.keyboard.press('Tab')
  await update(page)
  await expect(page.getByLabel('Ending')).toHaveText('1234')
  await page.getByRole('button', { name: 'Submit' }).click()
  await expect(page.locator('output')).toContainText('"ending":"1234"')
})

test('and so are a grid’s', async ({ page, server }) => {
  await page.goto(under('shop.test', server, 'doors'))
  await page.getByRole('checkbox', { name: /Back/ }).check()
  await page.getByRole('button', { name: 'Lock', exact: true }).click()
  await expect(page.locator('output')).toContainText('Back')
})

test('and an import’s', async ({ page, server }) => {
  await page.goto(under('shop.test', server, 'import'))
  const file = { name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('lang\nde\n') }
  await page.locator('[type=file]').setInputFiles(file)
  await page.locator('[data-hf-import] button').first().click()
  await expect(page.getByRole('combobox').first()).toBeVisible()
})

for (const other of ['other.test', 'sibling.shop.test']) {
  test(`a post from ${other} is refused`, async ({ page, server, allowErrors }) => {
    allowErrors(/status of 403/)
    await page.goto(under('shop.test', server, 'open'))
    const form = `<form method="post" action="${under('shop.test', server, 'open')}"><button>Win</button></form>`
    await page.route(under(other, server, 'trap'), (route) =>
      route.fulfill({
        contentType: 'text/html',
        headers: { 'Referrer-Policy': 'no-referrer' },
        body: form,
      }),
    )
    await page.goto(under(other, server, 'trap'))
    await page.getByRole('button', { name: 'Win' }).click()
    await expect(page.locator('body')).toContainText('posted from another site')
  })
}
