import { expect, expectClean, idle, test } from './test.ts'

test('each project runs the htmx that it is named for @main', async ({ page, scripts, htmx }) => {
  await page.goto('/fixtures/rig')
  const major = await page.evaluate('window.htmx?.version[0]')
  expect(major).toBe(scripts ? String(htmx) : undefined)
})

test('idle outlasts a delayed trigger and a slow reply', async ({ page, scripts }) => {
  await page.goto('/fixtures/rig')
  const button = page.getByRole('button', { name: /^Load/ })
  await button.click()
  await idle(page)
  expect(await button.innerText()).toBe(scripts ? 'Loaded' : 'Load')
})

test('expectClean finds what axe and html-validate object to', async ({ page }) => {
  await page.goto('/fixtures/rig/unlabelled')
  await expect(expectClean(page)).rejects.toThrow('label: <input')
  await page.goto('/fixtures/rig/misnested')
  await expect(expectClean(page)).rejects.toThrow('close-order')
})

test('a CSP violation is a console error, which fails any other test', async ({
  page,
  allowErrors,
}) => {
  allowErrors(/Content Security Policy/)
  const reported = page.waitForEvent('console', (message) => message.type() === 'error')
  await page.goto('/fixtures/rig/inline-style')
  expect((await reported).text()).toContain('Content Security Policy')
})
