import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { address, announce } from './address.ts'

declare const Bun: { serve(options: object): { port: number } }

const app = createApp({ db: await openDatabase() })

announce(Bun.serve({ ...address, fetch: app.fetch }))
