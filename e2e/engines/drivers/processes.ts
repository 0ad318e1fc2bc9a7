import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { findProgram } from '../../../scripts/find-program.js'

export interface Program {
  child: ChildProcess
  stop(): Promise<void>
}

/** Starts a program in a process group of its own, so that what it starts also ends with it. */
export const startProgram = (name: string, args: string[], options: SpawnOptions = {}): Program => {
  const path = findProgram(name)
  if (!path) throw new Error(`${name} is not on PATH. CONTRIBUTING.md says what to install.`)
  const child = spawn(path, args, { stdio: 'ignore', ...options, detached: true })
  const kill = () => {
    const isRunning = child.exitCode === null && child.signalCode === null
    if (child.pid && isRunning) process.kill(-child.pid, options.killSignal)
  }
  process.once('exit', kill)
  const exited = once(child, 'exit').finally(() => process.off('exit', kill))
  return {
    child,
    stop: async () => {
      kill()
      await exited
    },
  }
}

/** Starts a program that prints its address once it is ready. */
export const startService = async (name: string, args: string[], env = process.env) => {
  const { child, stop } = startProgram(name, args, { env, stdio: ['ignore', 'pipe', 'ignore'] })
  for await (const address of createInterface(child.stdout as NodeJS.ReadableStream)) {
    return { address, stop }
  }
  throw new Error(`${name} ended before it was ready.`)
}

/** A screen in memory, for programs that have no headless mode. */
export const startDisplay = async () => {
  const args = '-displayfd 1 -nolisten tcp -noreset -screen 0 1280x1024x24'.split(' ')
  const { address, stop } = await startService('Xvfb', args)
  return { name: `:${address}`, stop }
}
