// Serves the app on a free loopback port. With --expose-gc, /memory reports what is really held.
import { serve } from '@hono/node-server'
import { createApp } from './app.tsx'
import { large } from './large.tsx'

const app = createApp()
  .route('/large', large)
  .get('/memory', (c) => {
    globalThis.gc?.()
    return c.json(process.memoryUsage())
  })

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`Listening on http://127.0.0.1:${port}`),
)
