import { type Context, Hono } from 'hono'
import type { Child } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { languageDetector } from 'hono/language'
import { secureHeaders } from 'hono/secure-headers'
import { Assets, assetRoutes } from 'hono-htmx-forms'
import type { Db } from './db/schema.ts'
import type { AppEnv } from './env.ts'
import { sections } from './examples/index.ts'

export interface AppOptions {
  db: Db | ((c: Context) => Db)
  /** Stands in for `<Assets />`, as on a host that loads its own htmx. */
  assets?: Child
}

export const createApp = ({ db, assets }: AppOptions): Hono<AppEnv> => {
  const app = new Hono<AppEnv>()
  const supportedLanguages = ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl', 'pl', 'ja', 'zh', 'ar']
  app.use(secureHeaders({ contentSecurityPolicy: { defaultSrc: ["'self'"] } }))
  app.route('/', assetRoutes())
  app.use(
    languageDetector({
      supportedLanguages,
      order: ['querystring', 'cookie'],
      cookieOptions: { secure: false },
    }),
  )
  app.use((c, next) => {
    c.set('db', typeof db === 'function' ? db(c) : db)
    return next()
  })
  app.use(
    jsxRenderer(({ children }, c) => (
      <html lang={c.get('language')} dir={c.get('language') === 'ar' ? 'rtl' : 'ltr'}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="color-scheme" content="light dark" />
          <title>hono-htmx-forms</title>
          {assets ?? <Assets />}
        </head>
        <body class="hf-page">
          <main>
            <h1>hono-htmx-forms</h1>
            {children}
          </main>
        </body>
      </html>
    )),
  )
  app.get('/', (c) => c.redirect('/signup'))
  for (const { examples } of sections) {
    for (const example of examples) app.route(`/${example.slug}`, example.app as Hono<AppEnv>)
  }
  return app
}
