import { type Context, Hono } from 'hono'
import type { Child } from 'hono/jsx'
import { secureHeaders } from 'hono/secure-headers'
import { assetRoutes, formDefaults, type Settings } from 'hono-htmx-forms'
import { catalogues } from 'hono-htmx-forms/locales'
import type { Db } from './db/schema.ts'
import type { AppEnv } from './env.ts'
import { layout, PlainPage } from './gallery/document.tsx'
import { memoryStore } from './gallery/memory-store.ts'
import { languageSwitch, scriptsSwitch } from './gallery/preferences.ts'
import { galleryRoutes, notFound } from './gallery/routes.tsx'
import { staticRoutes } from './gallery/static.ts'

export interface AppOptions {
  db: Db | ((c: Context) => Db)
  /** Stands in for `<Assets />`, as on a host that loads its own htmx. */
  assets?: Child
  /** Signs what forms send to the browser. By default random, which suits a single process. */
  secret?: string | undefined
  /** Keeps uploads between requests. By default a bounded one in this process's memory. */
  store?: Settings['store']
}

export const createApp = ({ db, assets, secret, store }: AppOptions): Hono<AppEnv> => {
  // Made on first use, because Workers forbid randomness at start-up.
  const getSecret = () => {
    secret ||= crypto.randomUUID()
    return secret
  }

  const app = new Hono<AppEnv>()
  app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }))
  app.route('/', assetRoutes())
  app.route('/', staticRoutes)
  app.use(languageSwitch, scriptsSwitch, layout(PlainPage))
  app.use(formDefaults({ catalogues, secret: getSecret, store: store ?? memoryStore() }))
  app.use((c, next) => {
    c.set('db', typeof db === 'function' ? db(c) : db)
    c.set('assets', assets)
    return next()
  })
  app.route('/', galleryRoutes)
  app.notFound(notFound)
  return app
}
