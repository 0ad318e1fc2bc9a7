import { env } from 'node:process'

export const address = { hostname: env.HOST || '127.0.0.1', port: Number(env.PORT || 3000) }

/** Takes the port that was bound, which differs from PORT when that is 0. */
export const announce = ({ port }: { port: number }): void => {
  const host = address.hostname.includes(':') ? `[${address.hostname}]` : address.hostname
  console.log(`The demo is running at http://${host}:${port}/`)
}
