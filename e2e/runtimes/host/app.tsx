// A user's app. It is copied out of the checkout, and compiled against the installed package.
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { Hono } from 'hono'
import { jsxRenderer } from 'hono/jsx-renderer'
import { secureHeaders } from 'hono/secure-headers'
import {
  Assets,
  assetRoutes,
  defineForm,
  Form,
  field,
  formDefaults,
  formRoutes,
} from 'hono-htmx-forms'
import * as v from 'valibot'
import subpaths from './subpaths.js'

const regions: Record<string, string[]> = { Canada: ['Ontario', 'Québec'], Japan: ['Hokkaido'] }
const cities: Record<string, { value: number; label: string }[]> = {
  Québec: [{ value: 1, label: 'Montréal' }],
  Hokkaido: [{ value: 2, label: 'Sapporo' }],
}

const country = field.select({ required: true, options: Object.keys(regions) })
const region = field.select({
  required: true,
  dependsOn: { country },
  options: async ({ country }) => regions[country] ?? [],
})
const city = field.select({ dependsOn: { region }, options: ({ region }) => cities[region] ?? [] })

const signup = defineForm('signup', {
  handle: field.text({
    required: true,
    schema: v.pipe(v.string(), v.toLowerCase()),
    check: async (handle) => (handle === 'admin' ? 'That handle is taken' : undefined),
  }),
  country,
  region,
  city,
})

const claim = defineForm('claim', {
  email: field.email({ required: true, schema: toStandardJsonSchema(v.string()) }),
  receipt: field.file({ required: true, accept: ['.pdf'] }),
})

const kept = new Map<string, Uint8Array>()

const app = new Hono()
app.use(
  formDefaults({
    secret: 'a secret that only these tests use',
    store: {
      getItemRaw: (key) => kept.get(key),
      setItemRaw: (key, value) => kept.set(key, value),
      removeItem: (key) => kept.delete(key),
    },
  }),
)
app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }))
app.route('/', assetRoutes())
app.get('/favicon.ico', (c) => c.body(null, 204))
app.get('/runtime', (c) => {
  const { navigator, process } = globalThis as {
    navigator?: Navigator
    process?: { version: string }
  }
  return c.text(navigator?.userAgent ?? `Node.js/${process?.version.slice(1)}`)
})
app.use(
  jsxRenderer(({ children }) => (
    <html lang="en">
      <head>
        <title>Host</title>
        <Assets />
      </head>
      <body>{children}</body>
    </html>
  )),
)
app.route(
  '/signup',
  formRoutes(signup, {
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: (data, c) => c.json(data satisfies { handle: string; city: number | null }),
  }),
)
app.route(
  '/upload',
  formRoutes(claim, {
    page: (form, c) => c.render(<Form form={form} />),
    onSubmit: async ({ receipt }, c) => {
      const digest = await crypto.subtle.digest('SHA-256', await receipt.arrayBuffer())
      return c.text(`${receipt.name} ${new Uint8Array(digest).join()}`)
    },
  }),
)
app.route('/', subpaths)

export default app
