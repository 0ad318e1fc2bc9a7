import { defineConfig } from 'vitest/config'

export default defineConfig({
  resolve: { tsconfigPaths: true },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    exclude: ['**/node_modules', 'dist', 'e2e'],
    globalSetup: 'scripts/generate.js',
    // Starting an embedded PostgreSQL takes seconds on a small machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
