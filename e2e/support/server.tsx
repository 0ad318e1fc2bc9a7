// The demo on an in-memory database, with each <name>.fixture.tsx at /fixtures/<name>.
import { globSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { serve } from '@hono/node-server'
import { Assets } from 'hono-htmx-forms'
import { createApp } from '../../app/app.tsx'
import { openSqlite } from '../../app/db/sqlite.ts'

const root = new URL('../../', import.meta.url)
const fixtures = globSync('**/*.fixture.tsx', { cwd: root, exclude: ['**/node_modules'] })
const htmx2 = readFileSync(new URL(import.meta.resolve('htmx2/dist/htmx.min.js')), 'utf8')

const hostAssets = (
  <>
    {/* htmx 2 would add an inline style, which the demo's policy forbids. */}
    <meta name="htmx-config" content='{"includeIndicatorStyles":false}' />
    <script src="/host/htmx.js" defer />
    <Assets htmx={false} />
  </>
)

const app = createApp({
  db: await openSqlite(),
  assets: process.env.HTMX === '2' ? hostAssets : undefined,
})
app.get('/host/htmx.js', (c) => c.body(htmx2, 200, { 'Content-Type': 'text/javascript' }))

for (const file of fixtures) {
  const path = `/fixtures/${basename(file, '.fixture.tsx')}`
  try {
    app.route(path, (await import(new URL(file, root).href)).default)
  } catch (error) {
    // A broken fixture fails its own tests and no others.
    app.all(`${path}/*`, () => {
      throw error
    })
  }
}

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 0) }, (info) =>
  console.log(`Listening on http://127.0.0.1:${info.port}`),
)
