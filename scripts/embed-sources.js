// Writes the gallery's stylesheet and its examples' source into a module, so that the demo shows
// its real code on runtimes with no file system.
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'

const root = new URL('../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root), 'utf8').replaceAll('\r\n', '\n')
const filesIn = (folder, pattern) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .map((name) => posix.join(folder, name.replaceAll('\\', '/')))
    .filter((path) => pattern.test(path) && !/\.test\./.test(path))
    .sort()

/** The files whose values a file imports by relative path. */
const importsOf = (path, text) =>
  [...text.matchAll(/^import (?!type )[^']*'(\.[^']+)'/gm)]
    .map(([, specifier]) => posix.join(posix.dirname(path), specifier))
    .filter((file) => !file.includes('.generated.') && existsSync(new URL(file, root)))

const sources = {}
const embed = (path) => {
  if (sources[path]) return
  const text = read(path)
  sources[path] = { text, imports: importsOf(path, text) }
  sources[path].imports.forEach(embed)
}
for (const path of ['app/gallery/chain.tsx', ...filesIn('app/examples', /\.tsx$/)]) embed(path)

const css = filesIn('app/gallery/styles', /\.css$/)
  .map(read)
  .join('')
const hash = createHash('sha256').update(css).digest('hex').slice(0, 10)

// Renamed into place, so that a running server never reads half a file.
const draft = new URL(`app/gallery/${process.pid}.generated.ts`, root)
writeFileSync(
  draft,
  `type Sources = Record<string, { text: string; imports: string[] }>
export const sources: Sources = ${JSON.stringify(sources)}
export const stylesheet = ${JSON.stringify({ path: `/gallery-${hash}.css`, css })}
`,
)
renameSync(draft, new URL('app/gallery/sources.generated.ts', root))
