import { serve } from '@hono/node-server'
import { address, announce, app } from './process.ts'

serve({ ...address, fetch: app.fetch }, announce).on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error
  console.error(`Port ${address.port} is in use. Set PORT to another one.`)
  process.exit(1)
})
