import { startServer } from '../support/start-server.ts'
import { test as base, expect, perWorker } from '../support/test.ts'
import { completeWizard, keepUpload, signUp } from './flows.ts'

const test = base.extend({
  server: perWorker(({ script }) =>
    startServer(['npm', 'run', script as string], {
      env: { DATABASE_URL: '', DATABASE_FILE: ':memory:' },
    }),
  ),
})

test('signs up through the chain', ({ page }) => signUp(page))
test('completes the wizard', ({ page }) => completeWizard(page))
test('keeps an upload', ({ page }) => keepUpload(page))

test('serves every page that the home page links to', async ({ page, request }) => {
  await page.goto('/')
  const links = await page.locator('a[href^="/"]').all()
  const paths = new Set(await Promise.all(links.map((link) => link.getAttribute('href'))))
  expect(paths.size).toBeGreaterThan(10)
  for (const path of paths)
    expect.soft((await request.get(`${path}`)).status(), `${path}`).toBe(200)
})
