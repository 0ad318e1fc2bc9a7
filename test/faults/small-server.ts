import { startServer } from '../../e2e/support/start-server.ts'

/** The app in a process of its own with a 128 MB heap, which is what a Worker has. */
export const startSmallServer = (script = 'test/faults/server.ts') =>
  startServer([process.execPath, '--max-old-space-size=128', '--expose-gc', '--import=tsx', script])
