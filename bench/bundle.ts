// What the core adds to a Worker: a sign-up with a chain, against the same host without the form.
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { verdict } from './measure.ts'

const HOST = `
  import { Hono } from 'hono'
  import * as v from 'valibot'
  const schema = v.pipe(v.string(), v.minLength(3))
  const app = new Hono().get('/', (c) => c.html(<p>{v.safeParse(schema, c.req.url).success}</p>))
  export default app
`
const FORM = `
  import { assetRoutes, defineForm, field, Form, formRoutes, invalid } from './index.ts'
  const country = field.select({ options: ['A', 'B'] })
  const region = field.select({ dependsOn: { country }, options: ({ country }) => [country] })
  const form = defineForm('f', { handle: field.text({ schema }), email: field.email(), country, region })
  app.route('/', assetRoutes()).route('/f', formRoutes(form, {
    page: (form, c) => c.html(<Form form={form} />),
    onSubmit: () => invalid('No'),
  }))
`

const withoutAssets = {
  name: 'without-assets',
  setup: (bundler) =>
    bundler.onLoad({ filter: /assets\.generated/ }, () => ({
      contents: 'export const paths = {}, bodies = {}',
    })),
}

const gzipped = async (contents: string) => {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: process.cwd() },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    jsx: 'automatic',
    jsxImportSource: 'hono/jsx',
    write: false,
    plugins: [withoutAssets],
  })
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1024
}

verdict(
  'KB gzipped that the core adds',
  (await gzipped(HOST + FORM)) - (await gzipped(HOST)),
  'at most',
  20,
)
