import type { ExecutionContext } from 'hono'
import { createApp } from '../app.tsx'
import { type D1, openD1 } from '../db/d1.ts'
import type { Db } from '../db/schema.ts'

// A binding arrives with the first request. Only the finished database is shared, because a Worker
// may not wait for work that another request started.
let db: Db | undefined
const app = createApp({ db: () => db as Db })

export default {
  async fetch(request: Request, env: { DB: D1 }, context: ExecutionContext): Promise<Response> {
    db ??= await openD1(env.DB)
    return app.fetch(request, env, context)
  },
}
