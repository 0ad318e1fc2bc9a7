// The Workers KV set-up of docs/uploads.md, for form/store.test.ts.
import { Hono } from 'hono'
import { createStorage } from 'unstorage'
import kvDriver from 'unstorage/drivers/cloudflare-kv-binding'
import { defineForm, field, formDefaults, wizardRoutes } from '../index.ts'

const form = defineForm('f', { cv: field.file({ required: true }) })

export default new Hono()
  .use(
    formDefaults({
      secret: 'a secret for tests',
      store: (c) => createStorage({ driver: kvDriver({ binding: c.env.UPLOADS }) }),
    }),
  )
  .route(
    '/',
    wizardRoutes(form, {
      steps: [{ title: 'Files', fields: ['cv'] }],
      onSubmit: ({ cv }) => new Response(cv),
    }),
  )
