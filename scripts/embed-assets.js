// Writes the browser's files into a module, so that every runtime serves them from memory.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync } from 'esbuild'
import { rolldown } from 'rolldown'
import { minifySync } from 'rolldown/utils'

const root = new URL('../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root), 'utf8')

// Each feature keeps its styles and its behaviour beside its code. Those that others build on come first.
const FOLDERS = ['public', 'partials', 'fields', 'wizard', 'widgets', 'files', 'html', 'resource']

const filesEnding = (ending) =>
  FOLDERS.filter((folder) => existsSync(new URL(folder, root))).flatMap((folder) =>
    readdirSync(new URL(folder, root), { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
      .sort(),
  )

const modules = ['public/index.ts', ...filesEnding('.browser.ts')]
const entry = fileURLToPath(new URL('forms.js', root))
// Rolldown's output is about 300 bytes smaller gzipped than esbuild's.
const bundle = await rolldown({
  input: 'forms.js',
  cwd: fileURLToPath(root),
  plugins: [
    {
      name: 'entry',
      resolveId: (id) => (id === 'forms.js' ? entry : null),
      load: (id) => (id === entry ? modules.map((path) => `import './${path}'`).join('\n') : null),
    },
  ],
  transform: { target: 'es2022' },
  // The package says that it has no side effects, which is true of all but these modules.
  treeshake: { moduleSideEffects: () => true },
  optimization: { inlineConst: false },
})
const [chunk] = (await bundle.generate({ format: 'iife', minify: true })).output
await bundle.close()
// A second pass finds more to fold.
const script = minifySync('forms.js', chunk.code)

const style = transformSync(filesEnding('.css').map(read).join(''), { loader: 'css', minify: true })

const assets = {
  htmx: ['htmx.js', read('node_modules/htmx.org/dist/htmx.min.js')],
  script: ['forms.js', script.code],
  style: ['forms.css', style.code],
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
