import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { address, announce, secret } from './settings.ts'

declare const Bun: { serve(options: object): { port: number } }

const app = createApp({ db: await openDatabase(), secret })

announce(Bun.serve({ ...address, fetch: app.fetch }))
