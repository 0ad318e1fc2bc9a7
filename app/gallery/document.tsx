import type { Context } from 'hono'
import { raw } from 'hono/html'
import type { Child, FC } from 'hono/jsx'
import { jsxRenderer } from 'hono/jsx-renderer'
import { Assets } from 'hono-htmx-forms'
import type { AppEnv } from '../env.ts'
import { stylesheetPath } from './static.ts'

export const NAME = 'hono-htmx-forms'

export interface PageProps {
  c: Context<AppEnv>
  children?: Child
}

/** Middleware that makes `c.render` draw inside `Page`. */
export const layout = (Page: FC<PageProps>) =>
  jsxRenderer(({ children }, c) => <Page c={c}>{children}</Page>, { docType: false })

/** The gallery's own words are not translated, so they keep their language and direction. */
export const English = ({ children }: { children: Child }) => <bdi lang="en">{children}</bdi>

export const Document = (props: PageProps & { title?: string; class: string }) => {
  const { language, scripts, assets } = props.c.var
  return (
    <>
      {raw('<!DOCTYPE html>')}
      <html lang={language} dir={language === 'ar' ? 'rtl' : 'ltr'}>
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <meta name="color-scheme" content="light dark" />
          <title>{props.title ? `${props.title} · ${NAME}` : NAME}</title>
          <link rel="icon" href="/favicon.svg" type="image/svg+xml" />
          {scripts ? (assets ?? <Assets />) : <Assets scripts={false} />}
          <link rel="stylesheet" href={stylesheetPath} />
        </head>
        <body class={props.class}>{props.children}</body>
      </html>
    </>
  )
}

/** For routes that are not part of the gallery: no navigation and no source. */
export const PlainPage = ({ c, children }: PageProps) => (
  <Document c={c} class="hf-page">
    <main>
      <h1>{NAME}</h1>
      {children}
    </main>
  </Document>
)
