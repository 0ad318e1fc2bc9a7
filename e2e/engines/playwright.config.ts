// Playwright only runs these tests. It cannot drive a stock Firefox or WebKitGTK: see drivers/.
import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.ts'
import type { EngineOptions } from './test.ts'

const engines = ['webkit', 'firefox', 'chromium'] as const
const versions = [4, 2] as const

export default defineConfig<object, EngineOptions>({
  ...base,
  testDir: '.',
  testMatch: '*.flow.ts',
  outputDir: `../../${base.outputDir}`,
  globalSetup: '../../scripts/generate.js',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // One worker for each, so that no browser is started twice.
  projects: engines.flatMap((engine) =>
    versions.map((htmx) => ({ name: `${engine}-htmx${htmx}`, use: { engine, htmx }, workers: 1 })),
  ),
})
