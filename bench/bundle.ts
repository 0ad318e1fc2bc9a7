// What the README's app adds to a Worker, with the assets that it serves.
import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { rolldown } from 'rolldown'
import { bodies } from '../routes/assets.generated.ts'

const WITHOUT_FORM = `
  import { Hono } from 'hono'
  import { z } from 'zod'
  const schema = z.string().min(3)
  export default new Hono().get('/', (c) => c.html(<p>{schema.safeParse(c.req.url).success}</p>))
`

const FIELDS_IMPORT = "import * as field from 'hono-htmx-forms/fields'"
const ASSETS_ROUTE = "app.route('/', assetRoutes())"
const [, readmeApp] = /```tsx\n(.*?)```/s.exec(readFileSync('README.md', 'utf8'))
assert.ok(readmeApp.includes(FIELDS_IMPORT) && readmeApp.includes(ASSETS_ROUTE))

const apps = {
  'import * as field': readmeApp,
  'import { field }': readmeApp.replace(FIELDS_IMPORT, "import { field } from 'hono-htmx-forms'"),
  'import * as field, no assetRoutes': readmeApp.replace(ASSETS_ROUTE, ''),
  'hono/jsx-renderer alone': `${WITHOUT_FORM}
    export { RequestContext } from 'hono/jsx-renderer'`,
}

const ENTRY = resolve('bench/entry.generated.tsx')

const withEsbuild = async (minify: boolean) => {
  const options = { bundle: true, minify, keepNames: true, format: 'esm', write: false } as const
  return (await build({ entryPoints: [ENTRY], ...options })).outputFiles[0].text
}

const bundlers = {
  'esbuild, minified': () => withEsbuild(true),
  // As Wrangler bundles unless it is told to minify.
  esbuild: () => withEsbuild(false),
  'Rolldown, minified': async () => {
    const bundle = await rolldown({ input: ENTRY, tsconfig: 'tsconfig.json' })
    return (await bundle.generate({ minify: true, comments: false })).output[0].code
  },
}

const gzippedKb = (text: string) => gzipSync(text).length / 1000

const sizeOf = async (source: string, bundle: () => Promise<string>) => {
  writeFileSync(ENTRY, source)
  return gzippedKb(await bundle().finally(() => rmSync(ENTRY)))
}

const table = Object.fromEntries(Object.keys(apps).map((name) => [name, {}]))
for (const [bundler, bundle] of Object.entries(bundlers)) {
  const host = await sizeOf(WITHOUT_FORM, bundle)
  for (const [name, source] of Object.entries(apps)) {
    table[name][bundler] = Math.round((await sizeOf(source, bundle)) - host)
  }
}

console.log('kB gzipped, added to a Worker that has Hono, its JSX and zod')
console.table(table)
for (const [name, body] of Object.entries(bodies)) {
  console.log(`Of which ${name}: ${gzippedKb(body).toFixed(1)}`)
}
