import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { address, announce, secret } from './settings.ts'

declare const Deno: { serve(options: object, handler: (request: Request) => unknown): void }

const app = createApp({ db: await openDatabase(), secret })

Deno.serve({ ...address, onListen: announce }, app.fetch)
