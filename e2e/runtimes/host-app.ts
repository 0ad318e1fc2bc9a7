import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../support/start-server.ts'

/** The oldest Hono that the package accepts, and the newest. */
export const HONO_VERSIONS = ['4.13.0', '5']

/** A path outside the checkout, in the folder that pack.ts makes for this run. */
export const scratch = (name: string) => join(process.env.E2E_SCRATCH as string, name)

export const run = (cwd: string, command: string, ...args: string[]): string => {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' })
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`)
  }
}

/** Sets up host/ as a user would: installs the package, then compiles against its declarations. */
export const installHostApp = (folder: string, source: string, hono: string): void => {
  mkdirSync(folder)
  cpSync(join(root, 'e2e/runtimes/host'), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  const others = [`hono@${hono}`, 'valibot@1', 'kysely@0.29', '@hono/node-server@2']
  run(folder, 'npm', 'install', '--prefer-offline', '--allow-git=root', source, ...others)
  run(folder, join(root, 'node_modules/.bin/tsc'))
}
