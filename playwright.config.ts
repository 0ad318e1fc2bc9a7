import { defineConfig } from '@playwright/test'
import type { Options } from './e2e/support/test.ts'
import { findChromium } from './scripts/find-program.js'

// Workers read this file again and inherit the value, so runs side by side share no folder.
process.env.E2E_OUTPUT ??= `test-results/${process.pid}`

export default defineConfig<object, Options>({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  // These have configurations of their own.
  testIgnore: ['**/e2e/firefox/**', '**/e2e/runtimes/**'],
  outputDir: process.env.E2E_OUTPUT,
  globalSetup: './scripts/generate.js',
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when retried is still listed, as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  timeout: 90_000,
  expect: { timeout: 10_000 },
  workers: 2,
  use: { launchOptions: { executablePath: findChromium() }, actionTimeout: 10_000 },
  projects: [
    { name: 'htmx4' },
    { name: 'htmx2', use: { htmx: 2 } },
    { name: 'noscript', use: { javaScriptEnabled: false } },
  ],
})
