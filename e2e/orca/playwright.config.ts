import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.ts'

export default defineConfig({
  ...base,
  testDir: '.',
  testMatch: '*.flow.ts',
  outputDir: `../../${base.outputDir}`,
  globalSetup: '../../scripts/generate.js',
  timeout: 240_000,
  expect: { timeout: 30_000 },
  // A user can run only one Orca.
  workers: 1,
  projects: [{ name: 'orca' }],
})
