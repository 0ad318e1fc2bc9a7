import { address, announce, app } from './process.ts'

declare const Bun: { serve(options: object): { port: number } }

announce(Bun.serve({ ...address, fetch: app.fetch }))
