import { join } from 'node:path'
import { root } from '../support/start-server.ts'

const here = (path: string) => join(root, 'e2e/runtimes', path)
const bin = (name: string) => here(`node_modules/.bin/${name}`)

/** How to serve the host app, and how each runtime names itself. */
export const RUNTIMES = {
  node20: { command: [bin('node'), 'serve.js'], agent: /^Node\.js\/20/ },
  node24: { command: [process.execPath, 'serve.js'], agent: /^Node\.js\/24/ },
  bun: { command: [bin('bun'), 'serve.js'], agent: /^Bun\// },
  deno: { command: [bin('deno'), 'run', '--allow-net', 'serve.js'], agent: /^Deno\// },
  workerd: { command: [process.execPath, here('workerd.js'), 'app.js'], agent: /^Cloudflare/ },
} as const

/** The npm script that starts the demo on each. */
export const DEMOS = ['start', 'start:bun', 'start:deno', 'start:workers']
