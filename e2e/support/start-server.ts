import { type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

export interface Server {
  url: string
  stop(): Promise<void>
}

export const root = fileURLToPath(new URL('../../', import.meta.url))

/** Runs a command until it prints the address that it listens on. */
export const startServer = async (
  [command, ...args]: readonly [string, ...string[]],
  { cwd = root, env }: Pick<SpawnOptions, 'cwd' | 'env'> = {},
): Promise<Server> => {
  // npm's shell passes no signal on, so npm gets a process group that is ended as a whole.
  const detached = command === 'npm'
  const child = spawn(command, args, {
    detached,
    cwd,
    env: { ...process.env, HOST: '127.0.0.1', PORT: '0', ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const kill = () => {
    if (detached && child.pid && child.exitCode === null) process.kill(-child.pid)
    else child.kill()
  }
  process.once('exit', kill)
  const exited = once(child, 'close').finally(() => process.off('exit', kill))

  let output = ''
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += chunk
      const address = /(http:\/\/127\.0\.0\.1:\d+)\D/.exec(output)?.[1]
      if (address) resolve(address)
    })
    exited.then(() => reject(new Error(`${command} ended before it listened:\n${output}`)), reject)
  })
  return {
    url,
    stop: async () => {
      kill()
      await exited
    },
  }
}

/** The demo and the fixtures, on a new in-memory database. */
export const startTestServer = (htmx: 2 | 4 = 4): Promise<Server> =>
  startServer([process.execPath, '--import=tsx', '--no-warnings', 'e2e/support/server.tsx'], {
    env: { HTMX: String(htmx) },
  })
