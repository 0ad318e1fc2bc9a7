import { expect, type Options, withServer } from '../support/test.ts'
import type { Driver } from './drivers/driver.ts'
import { startChromium, startFirefox } from './drivers/puppeteer.ts'
import { startWebKit } from './drivers/webkit.ts'
import { type SlowServer, startSlowServer } from './slow-server.ts'
import { type Tab, tabOf } from './tab.ts'

export { expect }

const starters = { chromium: startChromium, firefox: startFirefox, webkit: startWebKit }

export interface EngineOptions extends Options {
  engine: keyof typeof starters
}

export const test = withServer.extend<
  { slowServer: SlowServer; tab: Tab },
  EngineOptions & { driver: Driver }
>({
  engine: ['chromium', { option: true, scope: 'worker' }],

  driver: [
    async ({ engine }, use) => {
      const driver = await starters[engine]()
      await use(driver)
      await driver.close()
    },
    { scope: 'worker' },
  ],

  // Tests share a tab. Each has a port of its own, and so finds its storage empty.
  slowServer: async ({ server }, use) => {
    const slowServer = await startSlowServer(server.url)
    await use(slowServer)
    slowServer.stop()
    expect(slowServer.errors, 'errors in the browser').toEqual([])
  },

  tab: ({ driver, slowServer }, use) => use(tabOf(driver, slowServer)),
})
