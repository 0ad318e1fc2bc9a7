// What the core adds to a Worker: a sign-up with a chain, against the same host without the form.
import { rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { rolldown } from 'rolldown'
import { verdict } from './measure.ts'

const HOST = `
  import { Hono } from 'hono'
  import * as v from 'valibot'
  const schema = v.pipe(v.string(), v.minLength(3))
  const app = new Hono().get('/', (c) => c.html(<p>{v.safeParse(schema, c.req.url).success}</p>))
  export default app
`
const FORM = `
  import { assetRoutes, defineForm, Form, formRoutes, invalid } from '${resolve('index.ts')}'
  const country = field.select({ options: ['A', 'B'] })
  const region = field.select({ dependsOn: { country }, options: ({ country }) => [country] })
  const form = defineForm('f', { handle: field.text({ schema }), email: field.email(), country, region })
  app.route('/', assetRoutes()).route('/f', formRoutes(form, {
    page: (form, c) => c.html(<Form form={form} />),
    onSubmit: () => invalid('No'),
  }))
`

const NAMESPACE = `import * as field from '${resolve('widgets/fields/index.ts')}'`
const NAMED = `import { field } from '${resolve('index.ts')}'`

const ENTRY = resolve('bench/entry.generated.tsx')
const [ASSETS, NO_ASSETS] = [/assets\.generated/, 'export const paths = {}, bodies = {}']

const bundlers = {
  // Wrangler's bundler. It keeps every member of a namespace that is exported again, as `field` is.
  esbuild: async () => {
    const setup = (bundler) => bundler.onLoad({ filter: ASSETS }, () => ({ contents: NO_ASSETS }))
    const options = { bundle: true, minify: true, format: 'esm', charset: 'utf8', write: false }
    const plugins = [{ name: 'without-assets', setup }]
    return (await build({ entryPoints: [ENTRY], plugins, ...options })).outputFiles[0].text
  },
  // Vite's bundler.
  rolldown: async () => {
    const plugins = [{ name: 'without-assets', load: (id) => (ASSETS.test(id) ? NO_ASSETS : null) }]
    const bundle = await rolldown({ input: ENTRY, plugins, tsconfig: 'tsconfig.json' })
    return (await bundle.generate({ minify: true, comments: false })).output[0].code
  },
}

for (const [name, bundle] of Object.entries(bundlers)) {
  const gzipped = async (source: string) => {
    writeFileSync(ENTRY, source)
    return gzipSync(await bundle().finally(() => rmSync(ENTRY)), { level: 9 }).length / 1000
  }
  const host = await gzipped(HOST)
  for (const [style, line] of [
    ['import * as field', NAMESPACE],
    ['import { field }', NAMED],
  ]) {
    verdict(
      `kB gzipped, ${name}, ${style}`,
      (await gzipped(HOST + line + FORM)) - host,
      'at most',
      20,
    )
  }
}
