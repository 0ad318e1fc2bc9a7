// Miniflare is there once e2e/runtimes is installed.
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'

const MINIFLARE = new URL('../e2e/runtimes/node_modules/miniflare', import.meta.url)

export const hasMiniflare = existsSync(MINIFLARE)

/** Runs a bundled Worker with these bindings, and no compatibility flags. */
export const startWorker = (contents: string, bindings: object) => {
  const { Miniflare, convertV4MiniflareOptions } = createRequire(MINIFLARE)('miniflare')
  return new Miniflare(
    convertV4MiniflareOptions({
      modules: [{ type: 'ESModule', path: 'worker.js', contents }],
      compatibilityDate: '2026-01-01',
      host: '127.0.0.1',
      cf: false,
      ...bindings,
    }),
  )
}
