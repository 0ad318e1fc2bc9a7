import { defineConfig } from '@playwright/test'
import type { Options } from './e2e/support/test.ts'
import { findChromium } from './scripts/find-program.js'

// Workers read this file again and inherit the value, so runs side by side share no folder.
process.env.E2E_OUTPUT ??= `test-results/${process.pid}`

export default defineConfig<object, Options>({
  testMatch: '**/*.spec.ts',
  // These have a configuration of their own.
  testIgnore: ['**/e2e/runtimes/**'],
  outputDir: process.env.E2E_OUTPUT,
  globalSetup: './scripts/generate.js',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 10_000 },
  workers: 2,
  use: {
    // One tab serves all of a worker's tests. Its cookies, storage and routes are reset for each.
    reuseContext: true,
    launchOptions: {
      executablePath: findChromium(),
      args: [
        // Otherwise each test gets a new renderer process, which must compile every script again.
        '--disable-site-isolation-trials',
        // No page lives long enough to repay the optimising compilers.
        '--js-flags=--no-opt --no-maglev',
        '--disable-gpu',
        '--disable-software-rasterizer',
      ],
    },
    actionTimeout: 10_000,
  },
  projects: [
    { name: 'htmx4' },
    { name: 'htmx2', use: { htmx: 2 } },
    { name: 'noscript', use: { javaScriptEnabled: false } },
    {
      name: 'page-cache',
      testMatch: ['e2e/drafts.spec.ts', 'e2e/restore.spec.ts'],
      use: { pageCache: true, reuseContext: false },
    },
  ],
})
