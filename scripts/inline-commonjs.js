// HonoX has Vite evaluate every package itself in development, and Vite cannot evaluate CommonJS.
// So each built module that imports some gets its own copy, converted.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'

const PACKAGES = ['chardet', 'highlight.js', 'papaparse']

const isCommonJs = (specifier) => /^(chardet|papaparse|highlight\.js\/lib\/core)\b/.test(specifier)

const importsCommonJs = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/ from ["'](.+?)["']/g)].some(([, from]) =>
    isCommonJs(from),
  )

const keepOtherImports = (entryPoints) => ({
  name: 'keep-other-imports',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ importer, path }) => {
      const isOurs = entryPoints.includes(importer)
      return isOurs && !isCommonJs(path) ? { path, external: true } : undefined
    }),
})

export const inlineCommonJs = async (folder) => {
  const entryPoints = readdirSync(folder, { recursive: true })
    .map((name) => resolve(folder, name))
    .filter((file) => file.endsWith('.js') && importsCommonJs(file))
  await build({
    entryPoints,
    outbase: folder,
    outdir: folder,
    allowOverwrite: true,
    bundle: true,
    format: 'esm',
    // Keeps the paths of the machine that builds out of the output.
    preserveSymlinks: true,
    plugins: [keepOtherImports(entryPoints)],
  })
  for (const name of PACKAGES) {
    copyFileSync(`node_modules/${name}/LICENSE`, join(folder, `LICENSE.${name.replace('.js', '')}`))
  }
}
