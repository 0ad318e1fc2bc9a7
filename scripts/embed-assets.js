// Writes the browser's files into a module, so that every runtime serves them from memory.
import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { transformSync } from 'esbuild'

const root = new URL('../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root), 'utf8')
const minify = (source, loader) => transformSync(source, { loader, minify: true }).code

const stylesheets = readdirSync(new URL('public', root))
  .filter((name) => name.endsWith('.css'))
  .sort()

const assets = {
  htmx: ['htmx.js', read('node_modules/htmx.org/dist/htmx.min.js')],
  script: ['forms.js', minify(read('public/forms.js'), 'js')],
  style: ['forms.css', minify(stylesheets.map((name) => read(`public/${name}`)).join(''), 'css')],
}

const paths = {}
const bodies = {}
for (const [key, [name, body]] of Object.entries(assets)) {
  const hash = createHash('sha256').update(body).digest('hex').slice(0, 10)
  paths[key] = `/_forms/${name.replace('.', `-${hash}.`)}`
  bodies[key] = body
}

// Renamed into place, so that a running server never reads half a file.
const draft = new URL(`routes/${process.pid}.generated.ts`, root)
writeFileSync(
  draft,
  `type Assets = Record<'htmx' | 'script' | 'style', string>
export const paths: Assets = ${JSON.stringify(paths)}
export const bodies: Assets = ${JSON.stringify(bodies)}
`,
)
renameSync(draft, new URL('routes/assets.generated.ts', root))
