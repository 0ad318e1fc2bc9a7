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

/** Sets up one of the apps here as a user would: installs packages, then compiles against them. */
export const installApp = (app: string, folder: string, packages: string[]): void => {
  mkdirSync(folder)
  cpSync(join(root, 'e2e/runtimes', app), folder, { recursive: true })
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  run(folder, 'npm', 'install', '--prefer-offline', '--allow-git=root', ...packages)
  run(folder, join(root, 'node_modules/.bin/tsc'))
}

export const installHostApp = (folder: string, source: string, hono: string): void => {
  const others = ['valibot@1', '@valibot/to-json-schema@1', 'kysely@0.29', '@hono/node-server@2']
  installApp('host', folder, [source, `hono@${hono}`, ...others])
}
