import { type Context, Hono } from 'hono'
import { html } from 'hono/html'
import type { Child } from 'hono/jsx'
import { Assets } from 'hono-htmx-forms'
import type { AppEnv } from './env.ts'
import { files } from './themes.generated.ts'

/** Serves the stylesheets of Bootstrap and daisyUI, and their icons. */
export const stylesheets = new Hono().get('/:file', (c) => {
  const file = c.req.param('file')
  if (!Object.hasOwn(files, file)) return c.notFound()
  return c.body(files[file] as string, 200, {
    'Content-Type': file.endsWith('.css') ? 'text/css; charset=UTF-8' : 'image/svg+xml',
    'Cache-Control': 'public, max-age=3600',
  })
})

/** A whole page with a theme's own stylesheet and not the gallery's. `?dark` makes it dark. */
export const themePage = (name: string, content: Child, c: Context<AppEnv>) => {
  const { language, scripts, assets } = c.var
  const mode = c.req.query('dark') === undefined ? 'light' : 'dark'
  const own = Object.hasOwn(files, `${name}.css`)
  return c.html(
    html`<!DOCTYPE html>${(
      <html
        lang={language}
        dir={language === 'ar' ? 'rtl' : 'ltr'}
        data-theme={mode}
        data-bs-theme={mode}
      >
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="color-scheme" content={mode} />
          <title>{`The ${name} theme`}</title>
          <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
          {own && <link rel="stylesheet" href={`/themes/files/${name}.css`} />}
          {scripts ? (assets ?? <Assets />) : <Assets htmx={false} />}
          <link rel="stylesheet" href="/themes/files/page.css" />
        </head>
        <body class={name === 'standard' ? 'hf-page' : name}>
          <main aria-label={`The ${name} theme`}>
            <h1 data-hf-unseen="">The {name} theme</h1>
            {content}
          </main>
        </body>
      </html>
    )}`,
  )
}
