// Playwright only runs these tests. It cannot drive a stock Firefox, so puppeteer-core does.
import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.ts'
import type { Options } from '../support/test.ts'

export default defineConfig<object, Options>({
  ...base,
  testDir: '.',
  testIgnore: [],
  outputDir: `../../${base.outputDir}`,
  globalSetup: '../../scripts/generate.js',
  workers: 1,
  projects: [{ name: 'firefox htmx4' }, { name: 'firefox htmx2', use: { htmx: 2 } }],
})
