import { chromium } from '@playwright/test'
import {
  type ElementHandle,
  type KeyInput,
  type LaunchOptions,
  launch,
  type Page,
} from 'puppeteer-core'
import { findChromium, findProgram } from '../../../scripts/find-program.js'
import { type Driver, partsOf } from './driver.ts'

const START_TIMEOUT_MS = 120_000

const driverOf = (page: Page): Driver => ({
  visit: async (url) => void (await page.goto(url)),
  // `page.reload` never returns in Firefox, on a page that came from the back/forward cache.
  reload: async () => void (await page.evaluate('setTimeout(() => location.reload())')),
  press: async (keys) => {
    for (const key of keys) {
      const parts = partsOf(key) as KeyInput[]
      for (const part of parts) await page.keyboard.down(part)
      for (const part of parts.toReversed()) await page.keyboard.up(part)
    }
  },
  evaluate: (expression) => page.evaluate(expression),
  pickFile: async (path) => {
    const input = await page.evaluateHandle('document.activeElement')
    await (input as ElementHandle<HTMLInputElement>).uploadFile(path)
  },
  close: () => page.browser().close(),
})

const start = async (options: LaunchOptions) => {
  const browser = await launch({ timeout: START_TIMEOUT_MS, ...options })
  return driverOf(await browser.newPage())
}

export const startChromium = ({ args = [], ...options }: LaunchOptions = {}) =>
  start({
    executablePath: findChromium() ?? chromium.executablePath(),
    headless: 'shell',
    args: [
      '--no-sandbox',
      '--disable-gpu',
      // No updates, reports or other traffic of its own.
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-domain-reliability',
      '--no-pings',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...args,
    ],
    ...options,
  })

export const startFirefox = () => {
  const executablePath = process.env.FIREFOX_PATH || findProgram('firefox', 'firefox-esr')
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.')
  return start({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      'dom.confirm_repost.testing.always_accept': true,
      // No updates, reports or other traffic of its own.
      'app.normandy.enabled': false,
      'app.update.disabledForTesting': true,
      'datareporting.policy.dataSubmissionEnabled': false,
      'extensions.update.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'toolkit.telemetry.enabled': false,
    },
  })
}
