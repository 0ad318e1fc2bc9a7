import { execSync } from 'node:child_process'
import { copyFileSync, rmSync } from 'node:fs'
import './embed-assets.js'

rmSync('dist', { recursive: true, force: true })
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' })
// htmx is embedded in the served assets.
copyFileSync('node_modules/htmx.org/LICENSE', 'dist/LICENSE.htmx')
