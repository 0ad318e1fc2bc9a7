import type { Page } from '@playwright/test'
import { expect } from './test.ts'

/**
 * Goes back, and waits for a page that has loaded and shows something. Playwright's own `goBack`
 * never ends on a page from the back/forward cache, so this goes through Chromium's protocol.
 */
export const goBack = async (page: Page, steps = 1) => {
  const session = await page.context().newCDPSession(page)
  await session.send('Page.enable')
  let wasCached = false
  let hasMoved = false
  session.on('Page.frameNavigated', ({ type }) => {
    hasMoved = true
    wasCached ||= type === 'BackForwardCacheRestore'
  })
  session.on('Page.navigatedWithinDocument', () => {
    hasMoved = true
  })
  /** Reaches a page from the cache too, of which Playwright has lost track. */
  const run = async (expression: string) =>
    (await session.send('Runtime.evaluate', { expression }).catch(() => undefined))?.result.value
  await run(`history.go(${-steps})`)
  const isShown = `document.readyState === 'complete' && document.body.innerText !== ''`
  await expect.poll(async () => hasMoved && (await run(isShown))).toBe(true)
  return { wasCached, run }
}
