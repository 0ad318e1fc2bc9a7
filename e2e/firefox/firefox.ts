import { type Browser, launch } from 'puppeteer-core'
import { findProgram } from '../../scripts/find-program.js'
import { trackWork } from '../support/idle.ts'
import { expect, withServer } from '../support/test.ts'
import { type Tab, tabOf } from './tab.ts'

export { expect }

export const test = withServer.extend<{ tab: Tab }, { firefox: Browser }>({
  firefox: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads dependencies from the pattern
    async ({}, use) => {
      const executablePath = process.env.FIREFOX_PATH || findProgram('firefox', 'firefox-esr')
      if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.')
      const firefox = await launch({ browser: 'firefox', executablePath })
      await use(firefox)
      await firefox.close()
    },
    { scope: 'worker' },
  ],

  tab: async ({ firefox, server }, use) => {
    const page = await firefox.newPage()
    const errors: unknown[] = []
    page.on('pageerror', (error) => errors.push(error))
    await page.evaluateOnNewDocument(trackWork)
    await use(tabOf(page, server.url))
    await page.close()
    expect(errors, 'errors in the browser').toEqual([])
  },
})
