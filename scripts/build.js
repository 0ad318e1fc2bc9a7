import { spawnSync } from 'node:child_process'
import { copyFileSync, rmSync } from 'node:fs'
import './embed-assets.js'
import { inlineCommonJs } from './inline-commonjs.js'

rmSync('dist', { recursive: true, force: true })
const { status } = spawnSync('tsc -p tsconfig.build.json', { shell: true, stdio: 'inherit' })
if (status !== 0) process.exit(1)
await inlineCommonJs('dist')
// htmx is embedded in the served assets.
copyFileSync('node_modules/htmx.org/LICENSE', 'dist/LICENSE.htmx')
