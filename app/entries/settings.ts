import { env } from 'node:process'

export const address = { hostname: env.HOST || '127.0.0.1', port: Number(env.PORT || 3000) }

/** Processes that share a database must share this too. Without it each makes up its own. */
export const secret = env.SECRET || undefined

/** Takes the port that was bound, which differs from PORT when that is 0. */
export const announce = ({ port }: { port: number }): void => {
  const host = address.hostname.includes(':') ? `[${address.hostname}]` : address.hostname
  console.log(`The demo is running at http://${host}:${port}/`)
}
