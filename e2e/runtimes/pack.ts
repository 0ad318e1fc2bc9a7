import { mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { root } from '../support/start-server.ts'
import { HONO_VERSIONS, installHostApp, run, scratch } from './host-app.ts'

/** The global set-up: packs the package, and installs it once beside each version of Hono. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'hono-htmx-forms-'))
  process.env.E2E_SCRATCH = folder
  process.once('exit', () => rmSync(folder, { recursive: true }))

  const name = run(root, 'npm', 'pack', '--silent', '--pack-destination', folder).trim()
  renameSync(scratch(name), scratch('package.tgz'))
  for (const hono of HONO_VERSIONS) installHostApp(scratch(hono), scratch('package.tgz'), hono)
}
