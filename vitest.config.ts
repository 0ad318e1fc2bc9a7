import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules', 'dist', 'e2e'],
    globalSetup: 'scripts/generate.js',
    // Files share a process, so the library and PGlite load once. A test undoes what it changes.
    isolate: false,
    unstubEnvs: true,
    restoreMocks: true,
    // By default one core would be left idle.
    maxWorkers: '100%',
    // Starting an embedded PostgreSQL takes seconds on a small machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
