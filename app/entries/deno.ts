import { address, announce, app } from './process.ts'

declare const Deno: { serve(options: object, handler: (request: Request) => unknown): void }

Deno.serve({ ...address, onListen: announce }, app.fetch)
