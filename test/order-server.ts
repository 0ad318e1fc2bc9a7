// One of several processes that share a folder: its store, and a file with a line for each order.
import { appendFile } from 'node:fs/promises'
import { serve } from '@hono/node-server'
import { createStorage } from 'unstorage'
import fsDriver from 'unstorage/drivers/fs-lite'
import { defineForm, field, formRoutes } from '../index.ts'

const [folder] = process.argv.slice(2)
const store = createStorage({ driver: fsDriver({ base: `${folder}/store` }) })

const app = formRoutes(defineForm('order', { item: field.text() }, { store }), {
  onSubmit: async ({ item }, c) => {
    await appendFile(`${folder}/orders`, `${item}\n`)
    if (item === 'slow') await new Promise((resume) => setTimeout(resume, 500))
    return c.text(`Taken by ${process.pid}`)
  },
})

serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`Listening on http://127.0.0.1:${port}`),
)
