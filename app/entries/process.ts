// What the Node, Bun and Deno entries share: the demo as the environment describes it.
import { env } from 'node:process'
import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { databaseStore } from '../db/store.ts'

const db = await openDatabase()

export const app = createApp({ db, store: databaseStore(db), secret: env.SECRET })

export const address = { hostname: env.HOST || '127.0.0.1', port: Number(env.PORT || 3000) }

/** Takes the port that was bound, which differs from PORT when that is 0. */
export const announce = ({ port }: { port: number }): void => {
  const host = address.hostname.includes(':') ? `[${address.hostname}]` : address.hostname
  console.log(`The demo is running at http://${host}:${port}/`)
}
