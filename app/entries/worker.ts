import type { ExecutionContext } from 'hono'
import { createApp } from '../app.tsx'
import { type D1, openD1 } from '../db/d1.ts'
import { databaseStore } from '../db/store.ts'

interface Bindings {
  DB: D1
  SECRET?: string
}

let app: ReturnType<typeof createApp> | undefined

export default {
  async fetch(request: Request, env: Bindings, context: ExecutionContext): Promise<Response> {
    // Bindings arrive with the first request. The finished app is kept rather than a promise of it,
    // because a Worker may not wait for work that another request started.
    if (!app) {
      const db = await openD1(env.DB)
      app ??= createApp({ db, store: databaseStore(db), secret: env.SECRET })
    }
    return app.fetch(request, env, context)
  },
}
