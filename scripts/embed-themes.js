// Writes the stylesheets of Bootstrap and daisyUI (both MIT) into a module, so that the demo can
// serve them from its own origin on any runtime.
import { readFileSync, renameSync, writeFileSync } from 'node:fs'

const root = new URL('../', import.meta.url)
const sources = {
  bootstrap: 'node_modules/bootstrap/dist/css/bootstrap.min.css',
  daisyui: 'node_modules/daisyui/daisyui.css',
}

const files = {
  'page.css': `main { max-width: 44rem; margin: auto; padding: 1.5rem 1rem }
.unstyled { background: Canvas }`,
}
for (const [name, path] of Object.entries(sources)) {
  // The demo's policy allows no `data:` URL, so each icon becomes a file beside the stylesheet.
  const extract = (_, svg) => {
    const file = `${name}-${Object.keys(files).length}.svg`
    files[file] = svg.replace(/%[\da-f]{2}/gi, decodeURIComponent)
    return `url(${file})`
  }
  files[`${name}.css`] = readFileSync(new URL(path, root), 'utf8')
    .replace(/url\("data:image\/svg\+xml,([^"]*)"\)/g, extract)
    .replace(/\/\*# sourceMappingURL.*/, '')
}

// Renamed into place, so that a running server never reads half a file.
const draft = new URL(`app/${process.pid}.generated.ts`, root)
writeFileSync(draft, `export const files: Record<string, string> = ${JSON.stringify(files)}\n`)
renameSync(draft, new URL('app/themes.generated.ts', root))
