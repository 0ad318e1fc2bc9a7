import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.ts'
import { HONO_VERSIONS } from './host-app.ts'
import { DEMOS, RUNTIMES } from './runtimes.ts'

Object.assign(process.env, { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' })

export default defineConfig({
  ...base,
  testDir: '.',
  testIgnore: [],
  outputDir: `../../${base.outputDir}`,
  globalSetup: './pack.ts',
  timeout: 120_000,
  projects: [
    { name: 'package', testMatch: 'package.spec.ts' },
    { name: 'readme', testMatch: 'readme.spec.ts' },
    { name: 'tools', testMatch: 'tools.spec.ts' },
    ...Object.keys(RUNTIMES).flatMap((runtime) =>
      HONO_VERSIONS.map((hono) => ({
        name: `${runtime} hono@${hono}`,
        testMatch: 'host.spec.ts',
        metadata: { runtime, hono },
      })),
    ),
    ...DEMOS.map((script) => ({ name: script, testMatch: 'demo.spec.ts', metadata: { script } })),
    { name: 'replicas', testMatch: 'replicas.spec.ts' },
    { name: 'replicas noscript', testMatch: 'replicas.spec.ts', use: { javaScriptEnabled: false } },
  ],
})
