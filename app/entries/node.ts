import { serve } from '@hono/node-server'
import { createApp } from '../app.tsx'
import { openDatabase } from '../db/open.ts'
import { address, announce, secret } from './settings.ts'

const app = createApp({ db: await openDatabase(), secret })

serve({ ...address, fetch: app.fetch }, announce).on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EADDRINUSE') throw error
  console.error(`Port ${address.port} is in use. Set PORT to another one.`)
  process.exit(1)
})
