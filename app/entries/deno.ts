import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { address, announce } from './address.ts'

declare const Deno: { serve(options: object, handler: (request: Request) => unknown): void }

const app = createApp({ db: await openDatabase() })

Deno.serve({ ...address, onListen: announce }, app.fetch)
