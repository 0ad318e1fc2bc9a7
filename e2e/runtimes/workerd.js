// Bundles a Worker and serves it on workerd, with a D1 database bound as DB and no compatibility
// flags. The bundle fails if anything in it imports a Node module.
import { buildSync } from 'esbuild'
import { convertV4MiniflareOptions, Miniflare } from 'miniflare'

const { HOST, PORT, DATABASE_FILE, SECRET } = process.env

const { outputFiles } = buildSync({
  entryPoints: [process.argv[2]],
  bundle: true,
  write: false,
  format: 'esm',
  conditions: ['workerd', 'worker', 'browser'],
})

const miniflare = new Miniflare(
  convertV4MiniflareOptions({
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-01-01',
    d1Databases: ['DB'],
    bindings: SECRET ? { SECRET } : {},
    resourcePersistencePath: DATABASE_FILE === ':memory:' ? undefined : '.data/workers',
    host: HOST || '127.0.0.1',
    port: Number(PORT || 3000),
    cf: false,
  }),
)

console.log(`The Worker is running at ${await miniflare.ready}`)
